# The hardest cell of Figures 6 and 7, with a shorter and a longer path of penalties for CD.
title: "Robustness: the length of CD's path"
replicates: 20

data: {generator: esim1, rho: 0.99}
penalty: {s: 0.05}
cases:
  - data: {n: 1000, p: 200}
  - data: {n: 200, p: 1000}
solvers:
  - cd-path: {length: [25, 50, 100]}
  - rslog: {stop: {match: cd-path}, limits: {seconds: 120}}      # one run for each variant of its partner

figures:
  - {name: ratios, kind: box, value: seconds, ratio: [cd-path, rslog], x: length}

claims:
  - says: rSLOG stays faster than CD with paths of 25 and 100 penalties.
    value: seconds
    ratio: [cd-path, rslog]
    where: {length: [25, 100]}
    above: 1
  - says: rSLOG's lead is larger on the wide design of Figure 7 than on the tall one of Figure 6.
    value: seconds
    ratio: [cd-path, rslog]
    where: {length: 50}
    rises_with: p

profiles:
  quick:
    replicates: 5
    cases:
      - data: {n: 300, p: 60}
      - data: {n: 60, p: 300}
