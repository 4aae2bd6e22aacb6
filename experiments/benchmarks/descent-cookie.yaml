# Our pathwise coordinate descent beside glmnet on the cookie spectra; the replicates repeat the timing. Run it with --jobs 1.
title: cd-path beside glmnet, on the cookie spectra
replicates: 3

data:
  file: cookie.rda
  url: https://raw.githubusercontent.com/cran/ppls/b7de9415acf46a2758c1d8745a58a35a60143af9/data/cookie.rda
  sha256: e25f6bfce79aee2c97456c5d435ef339e8d229c7a4bdbaa4241f847def19c201
  response: fat
  predictors: NIR
  rows: 1-40
  optional: true
penalty: {s: 0.05}
solvers: [cd-path, glmnet]

figures:
  - name: speed
    kind: table
    y: s
    columns:
      - {value: seconds, solvers: cd-path, summary: geomean}
      - {value: seconds, solvers: glmnet, summary: geomean}
      - {value: seconds, ratio: [glmnet, cd-path]}
      - {value: iterations, ratio: [cd-path, glmnet]}

claims:
  - {says: cd-path is at least three times as fast as glmnet., value: seconds, ratio: [glmnet, cd-path], above: 3}
  - {says: Its passes are within 10% of glmnet's., value: iterations, ratio: [cd-path, glmnet], near: 1, within: 0.1}
