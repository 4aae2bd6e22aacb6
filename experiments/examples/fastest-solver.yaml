# yaml-language-server: $schema=../spec.schema.json
# Which solver is fastest on my kind of design? Here neighbouring columns are correlated, as in spectra.
title: Which solver is fastest on AR(1) columns?
replicates: 10

data: {generator: ar1, n: 100, p: 200, rho: [0.5, 0.9, 0.99]}
penalty: {lambda_ratio: [0.1, 0.01]}
solvers:
  - cd-path
  - rslog: {stop: {match: cd-path}}      # to the accuracy that cd-path reached, so the times compare
  - lars
  - xslog

figures:
  - {name: seconds, kind: box, value: seconds, x: rho, panels: lambda_ratio, log: true}

profiles:
  quick: {replicates: 3}
