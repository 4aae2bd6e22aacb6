# Exact solvers on the cookie spectra; the replicates repeat the timing. Run it with --jobs 1.
title: Exact solvers beside scikit-learn's LARS, on the cookie spectra
replicates: 10

data:
  file: cookie.rda
  url: https://raw.githubusercontent.com/cran/ppls/b7de9415acf46a2758c1d8745a58a35a60143af9/data/cookie.rda
  sha256: e25f6bfce79aee2c97456c5d435ef339e8d229c7a4bdbaa4241f847def19c201
  response: fat
  predictors: NIR
  rows: 1-40
  optional: true
penalty: {s: 0.05}
solvers:
  - xslog
  - lars
  - sklearn-lars: {gram: always, label: sklearn with Gram}
  - sklearn-lars: {gram: never, label: sklearn without}

figures:
  - {name: seconds, kind: table, value: seconds, summary: geomean, y: s}
  - name: speed
    kind: table
    value: seconds
    y: s
    columns:
      - {ratio: [sklearn with Gram, xslog]}
      - {ratio: [sklearn without, xslog]}
      - {ratio: [lars, xslog]}

claims:
  - {says: xslog is exact., value: distance, solvers: xslog, below: 1e-8}
  - {says: xslog is at least twice as fast as scikit-learn with either Gram setting., value: seconds, ratio: [sklearn-lars, xslog], above: 2}
