# The four corners of Figures 6 and 7, with laxer convergence thresholds for CD.
# The paper reports this check for the tall design only, and its text names no s but 0.05.
title: "Robustness: CD's convergence threshold"
replicates: 20

data: {generator: esim1}
penalty: {s: [0.05, 0.5]}
cases:
  - {name: tall, data: {n: 1000, p: 200, rho: [0.85, 0.99]}}
  - {name: wide, data: {n: 200, p: 1000, rho: [0.95, 0.99]}}
solvers:
  - cd-path: {threshold: [1e-13, 1e-11, 1e-9]}
  - rslog: {stop: {match: cd-path}, limits: {seconds: 120}}

figures:
  - {name: ratios, kind: box, value: seconds, ratio: [cd-path, rslog], x: threshold, series: s}
  - {name: seconds, kind: box, value: seconds, x: threshold, log: true}

claims:
  - says: On the tall design with a dense solution, rSLOG stays faster than CD at thresholds of 1e-11 and 1e-9.
    source: Section 5.2.3
    value: seconds
    ratio: [cd-path, rslog]
    where: {case: tall, s: 0.05, threshold: [1e-11, 1e-9]}
    above: 1
  - says: At thresholds of 1e-11 and 1e-9, rSLOG is the faster in every corner of both designs.
    source: Section 5.2.3
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    where: {threshold: [1e-11, 1e-9]}
    above: 1
    because: On the wide design rSLOG's first steps are its costliest, since few columns have yet been dropped, and a laxer threshold does not spare it those.
  # The paper finds the gain smaller at a lax threshold, and does not say by which measure.
  - says: On the tall design with a dense solution, rSLOG saves fewer seconds as the threshold gets laxer.
    source: Section 5.2.3
    ours: true
    value: seconds
    difference: [cd-path, rslog]
    where: {case: tall, s: 0.05}
    falls_with: threshold
  - says: The ratio of CD's time to rSLOG's falls as the threshold gets laxer, in every corner of the tall design.
    source: Section 5.2.3
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    where: {case: tall}
    falls_with: threshold
    because: On a knot of the path rSLOG's iterations are about inversely proportional to the distance asked for, so at s = 0.5 a laxer threshold can save it more than it saves CD.
  - says: With a dense solution and strong correlation, a threshold of 1e-9 leaves CD over 1% from the solution.
    source: Section 5.2.3, remark 2
    ours: true
    value: distance
    summary: geomean
    solvers: cd-path
    where: {threshold: 1e-9, rho: 0.99, s: 0.05}
    above: 0.01
    because: The 1% is our number. The same threshold leaves CD over twenty times as far away on the wide design as on the tall one.

profiles:
  quick:
    replicates: 5
    cases:
      - {name: tall, data: {n: 300, p: 60, rho: [0.85, 0.99]}}
      - {name: wide, data: {n: 60, p: 300, rho: [0.95, 0.99]}}
