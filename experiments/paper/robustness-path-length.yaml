# The four corners of Figures 6 and 7, with a shorter and a longer path of penalties for CD.
# The paper reports this check for the tall design only, and its text names no s but 0.05.
title: "Robustness: the length of CD's path"
replicates: 20

data: {generator: esim1}
penalty: {s: [0.05, 0.5]}
cases:
  - {name: tall, data: {n: 1000, p: 200, rho: [0.85, 0.99]}}
  - {name: wide, data: {n: 200, p: 1000, rho: [0.95, 0.99]}}
solvers:
  - cd-path: {length: [25, 50, 100]}
  - rslog: {stop: {match: cd-path}, limits: {seconds: 120}}      # one run for each variant of its partner

figures:
  - {name: ratios, kind: box, value: seconds, ratio: [cd-path, rslog], x: length, series: s}

claims:
  - says: On the tall design with a dense solution, rSLOG stays faster than CD with paths of 25 and 100 penalties.
    source: Section 5.2.3
    value: seconds
    ratio: [cd-path, rslog]
    where: {case: tall, s: 0.05, length: [25, 100]}
    above: 1
  - says: With paths of 25 and 100 penalties, rSLOG is the faster in every corner of both designs.
    source: Section 5.2.3
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    where: {length: [25, 100]}
    above: 1
    because: At ρ = 0.85 and s = 0.5 the two are nearly level in Figure 6, where λ lies on a knot. A shorter path saves CD about a third of its passes, and rSLOG little.
  # The paper finds the gain greater in Figure 7 than in Figure 6, and does not say by which measure.
  - says: rSLOG saves more seconds on the wide design than on the tall one.
    source: Section 5.2.3
    ours: true
    value: seconds
    difference: [cd-path, rslog]
    where: {length: 50, rho: 0.99}
    rises_with: p
  - says: The ratio of CD's time to rSLOG's is greater on the wide design than on the tall one.
    source: Section 5.2.3
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    where: {length: 50, rho: 0.99}
    rises_with: p
    because: From the tall design to the wide one rSLOG's iterations grow far more than CD's passes. The other reading, in seconds saved, holds.

profiles:
  quick:
    replicates: 5
    cases:
      - {name: tall, data: {n: 300, p: 60, rho: [0.85, 0.99]}}
      - {name: wide, data: {n: 60, p: 300, rho: [0.95, 0.99]}}
