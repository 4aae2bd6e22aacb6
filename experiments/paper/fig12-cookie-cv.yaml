# Figure 12, in the supplement. Each fold is standardised, and its s turned into λ, on its training rows alone.
# A replicate is one random split into folds, so the intervals are for these 40 doughs, not for new ones.
title: "Figure 12: cross-validated error on the cookie spectra"
replicates: 20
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
solvers: [lars]                          # the error belongs to the solution, so any exact solver will do

figures:
  - {name: test-error, kind: lines, value: test_error, x: s, log: true}

claims:
  - says: The prediction error falls as the solution gets denser, over the whole range of s.
    value: test_error
    rises_with: s
  - says: The best s is near zero. The error at s = 0.05 is below that at every s from 0.25 up.
    value: test_error
    ratio: [{s: 0.05}, {s: {from: 0.25, to: 0.95, by: 0.05}}]
    below: 1

profiles:
  quick: {replicates: 20}                # the whole study takes seconds
