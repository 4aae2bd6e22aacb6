# yaml-language-server: $schema=../spec.schema.json
# Does the lasso still find the right columns when they are correlated? Five of the hundred matter.
title: Does correlation spoil variable selection?
replicates: 50

data:
  generator: ar1
  n: 80
  p: 100
  rho: {from: 0, to: 0.9, by: 0.3}
  beta: [1, -1, 1, -1, 1]                # your own β, padded with zeros
penalty: {lambda_ratio: [0.1, 0.3, 0.5]}
solvers: [lars]                          # the question is about the lasso, so one exact solver will do

figures:
  - {name: found, kind: lines, value: true_positives, x: rho, series: lambda_ratio}
  - {name: false-alarms, kind: lines, value: false_positives, x: rho, series: lambda_ratio}

claims:
  - says: The more correlated the columns, the fewer of the five are found.
    value: true_positives
    falls_with: rho

profiles:
  quick: {replicates: 5}
