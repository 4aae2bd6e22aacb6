# Figure 7: Figure 6's comparison with more columns than rows.
title: "Figure 7: seconds and iterations on wide problems"
replicates: 100

data:
  generator: esim1
  n: 200
  p: 1000
  rho: [0.95, 0.99]
penalty:
  s: [0.05, 0.1, 0.25, 0.5]              # our choice: the paper's text names only 0.05
limits: {seconds: 120}
solvers:
  - cd-path: {limits: {seconds: 3600}}
  - rslog: {stop: {match: cd-path}}
  - lars
  - xslog

figures:
  - {name: seconds, kind: box, value: seconds, x: s, panels: rho, log: true}
  - name: iterations
    kind: box
    value: iterations
    solvers: [cd-path, rslog]            # only these, in this order
    x: s
    panels: rho
    log: true
  - name: ratios
    title: Ratios of times; above 1, the second solver is the faster
    kind: table
    y: [rho, s]
    value: seconds
    columns:
      - {ratio: [cd-path, rslog]}
      - {ratio: [rslog, lars]}
      - {ratio: [rslog, xslog]}
      - {ratio: [cd-path, xslog]}

# That the lead is larger here than on tall problems needs both shapes: see robustness-path-length.
claims:
  - says: With a dense solution, rSLOG is faster than CD at each correlation.
    source: Figure 7(a, b)
    value: seconds
    ratio: [cd-path, rslog]
    where: {s: 0.05}
    above: 1
  - says: Where the solution is dense, rSLOG is more than twice as fast as CD.
    source: Figure 7(a, b)
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    where: {s: [0.05, 0.1]}
    above: 2
  - says: rSLOG is faster than CD throughout these correlated designs.
    source: Figure 7(a, b)
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    above: 1
  - says: CD's times vary more than rSLOG's.
    source: Figure 7(a, b)
    value: seconds
    summary: sd
    ratio: [cd-path, rslog]
    above: 1
  - says: rSLOG needs fewer iterations than CD.
    source: Figure 7(c, d)
    value: iterations
    ratio: [cd-path, rslog]
    above: 1
  - says: rSLOG needs vastly fewer iterations, less than a hundredth of CD's.
    source: Figure 7(c, d)
    ours: true
    value: iterations
    ratio: [cd-path, rslog]
    above: 100
    because: λ lies on a knot of the path, where SLOG converges slowly. Midway between two knots CD takes over a hundred times its iterations at ρ = 0.95 and s = 0.5 too.

profiles:
  quick:
    limits: {seconds: 5}
    replicates: 10
    data: {n: 60, p: 300}
