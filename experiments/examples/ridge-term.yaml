# yaml-language-server: $schema=../spec.schema.json
# Does a ridge term help when the columns share a few factors and the noise has heavy tails?
title: Lasso or elastic net, under heavy-tailed noise?
replicates: 50

data:
  generator: factor
  n: 60
  p: 100
  rho: 0.7
  factors: 3
  noise_df: [3, 30]                      # Student's t: heavy tails, and nearly normal
  fixed_x: true                          # one X for each cell, with y redrawn in each replicate
penalty:
  lambda_ratio: [0.01, 0.03, 0.1, 0.3]
  lambda2: [0, 10]                       # 0 is the lasso
solvers: [lars]

figures:
  - {name: error, kind: lines, value: prediction_error, x: lambda_ratio, series: lambda2, panels: noise_df}

profiles:
  quick: {replicates: 5}
