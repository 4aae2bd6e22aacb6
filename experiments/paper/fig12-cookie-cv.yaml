# Figure 12, in the supplement. Each fold is standardised, and its s turned into λ, on its training rows alone.
# A replicate is one random split into folds, so the intervals are for these 40 doughs, not for new ones.
title: "Figure 12: cross-validated error on the cookie spectra"
replicates: 100
folds: 10

data:
  file: cookie.rda
  url: https://raw.githubusercontent.com/cran/ppls/b7de9415acf46a2758c1d8745a58a35a60143af9/data/cookie.rda
  sha256: e25f6bfce79aee2c97456c5d435ef339e8d229c7a4bdbaa4241f847def19c201
  response: fat
  predictors: NIR
  rows: 1-40
  optional: true
penalty:
  s: {from: 0.05, to: 0.95, by: 0.05}
# The paper does not say how it fitted the folds, and on these spectra that matters.
cases:
  - solvers: &exact
      - lars: {label: exact solution}
  - solvers: &early                      # where glmnet stops by default; each split takes seconds
      - cd-path: {threshold: 1e-7, label: cd-path at threshold 1e-7}
    replicates: 40

figures:
  - {name: test-error, kind: lines, value: test_error, x: s, log: true}

claims:
  - says: The prediction error falls as the solution gets denser, with one of the two ways to fit it.
    source: Figure 12
    value: test_error
    rises_with: s
    anywhere: true
  - says: With exact solutions, the prediction error falls as the solution gets denser.
    source: Figure 12
    ours: true
    value: test_error
    solvers: lars
    rises_with: s
    because: Exact solutions predict worse again at small s. CD at a threshold of 1e-7 stops short of them, which regularises its fit.
  - says: With CD at glmnet's default threshold, the best s is near zero. The error at 0.05 is below that at every s from 0.25 up.
    source: Figure 12
    ours: true
    value: test_error
    solvers: cd-path
    ratio: [{s: 0.05}, {s: {from: 0.25, to: 0.95, by: 0.05}}]
    below: 1
  - says: With exact solutions, the error at s = 0.05 is below that at every s from 0.25 up.
    source: Figure 12
    ours: true
    value: test_error
    solvers: lars
    ratio: [{s: 0.05}, {s: {from: 0.25, to: 0.95, by: 0.05}}]
    below: 1
    because: Exact solutions predict worse again at small s. CD at a threshold of 1e-7 stops short of them, which regularises its fit.

profiles:
  quick:
    penalty:
      s: {from: 0.05, to: 0.95, by: 0.1}
    cases:
      - {solvers: *exact, replicates: 40}
      - {solvers: *early, replicates: 6}
