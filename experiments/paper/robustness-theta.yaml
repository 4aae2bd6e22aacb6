# The hardest cell of Figures 6 and 7, with other thresholds for rSLOG.
title: "Robustness: rSLOG's threshold"
replicates: 20

data: {generator: esim1, rho: 0.99}
penalty: {s: 0.05}
cases:
  - data: {n: 1000, p: 200}
  - data: {n: 200, p: 1000}
limits: {seconds: 120}
solvers:
  - cd-path: {limits: {seconds: 3600}}
  - rslog: {theta: [1e-10, 1e-13, 1e-16], stop: {match: cd-path}}

figures:
  - {name: ratios, kind: box, value: seconds, ratio: [cd-path, rslog], x: theta}

claims:
  - says: rSLOG stays faster than CD with thresholds of 1e-10 and 1e-16.
    value: seconds
    ratio: [cd-path, rslog]
    where: {theta: [1e-10, 1e-16]}
    above: 1

profiles:
  quick:
    limits: {seconds: 5}
    replicates: 5
    cases:
      - data: {n: 300, p: 60}
      - data: {n: 60, p: 300}
