# yaml-language-server: $schema=../spec.schema.json
# Which penalty predicts best on my own table? own-data.csv is simulated; put your file in its place.
title: Which penalty predicts my data best?
replicates: 5                            # each splits the rows into folds anew
folds: 10

data:
  file: own-data.csv                     # relative to this spec
  response: yield
  drop: [plot]                           # all other columns are predictors
penalty: {lambda_ratio: [0.003, 0.01, 0.03, 0.1, 0.3, 1]}
solvers: [lars]

figures:
  - {name: test-error, kind: lines, value: test_error, x: lambda_ratio}
  - {name: size, kind: table, value: nonzeros, y: lambda_ratio}

profiles:
  quick: {replicates: 2}
