# The hardest cell of Figures 6 and 7, with the paper's other patterns for the true β.
# The noise is scaled to the signal, so the two sizes of a pattern differ only in the units of y.
title: "Robustness: other true coefficients"
replicates: 20

data: {generator: esim1, rho: 0.99}
penalty: {s: 0.05}

# Keys that start with x- are ignored, and so can hold anchors. `<<` merges one into a mapping.
x-equal: &equal {beta: [constant, fifth], beta_size: [0.1, 0.5]}
x-uniform: &uniform {beta: uniform, beta_size: 0.1}
cases:
  - data: {<<: *equal, n: 1000, p: 200}
  - data: {<<: *uniform, n: 1000, p: 200}
  - data: {<<: *equal, n: 200, p: 1000}
  - data: {<<: *uniform, n: 200, p: 1000}
limits: {seconds: 120}
solvers:
  - cd-path: {limits: {seconds: 3600}}
  - rslog: {stop: {match: cd-path}}

figures:
  - {name: ratios, kind: box, value: seconds, ratio: [cd-path, rslog], x: beta, series: beta_size}

claims:
  - says: On the wide design, rSLOG stays faster than CD with every one of these patterns.
    value: seconds
    ratio: [cd-path, rslog]
    where: {p: 1000}
    above: 1

profiles:
  quick:
    limits: {seconds: 5}
    replicates: 3
    cases:
      - data: {<<: *equal, n: 40, p: 1000}
      - data: {<<: *uniform, n: 40, p: 1000}
