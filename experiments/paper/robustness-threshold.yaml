# The hardest cell of Figures 6 and 7, with laxer convergence thresholds for CD.
title: "Robustness: CD's convergence threshold"
replicates: 20

data: {generator: esim1, rho: 0.99}
penalty: {s: 0.05}
cases:
  - data: {n: 1000, p: 200}
  - data: {n: 200, p: 1000}
solvers:
  - cd-path: {threshold: [1e-13, 1e-11, 1e-9]}
  - rslog: {stop: {match: cd-path}, limits: {seconds: 120}}

figures:
  - {name: seconds, kind: box, value: seconds, x: threshold, log: true}

claims:
  - says: rSLOG stays faster than CD at thresholds of 1e-11 and 1e-9.
    value: seconds
    ratio: [cd-path, rslog]
    where: {threshold: [1e-11, 1e-9]}
    above: 1
  - says: Its lead shrinks as the threshold gets laxer.
    value: seconds
    ratio: [cd-path, rslog]
    falls_with: threshold
  - says: A lax threshold leaves CD far from the solution, by more than 1% at 1e-9.
    value: distance
    summary: geomean
    solvers: cd-path
    where: {threshold: 1e-9}
    above: 0.01

profiles:
  quick:
    replicates: 5
    cases:
      - data: {n: 300, p: 60}
      - data: {n: 60, p: 300}
