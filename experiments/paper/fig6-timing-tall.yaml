# Figure 6. `cd-path` follows glmnet's protocol and is the paper's "CD" wherever it gives times.
# `lars` and `xslog` are not in the paper's comparison: they solve the problem exactly.
title: "Figure 6: seconds on tall problems"
replicates: 100

data:
  generator: esim1
  n: 1000
  p: 200
  rho: [0.85, 0.9, 0.95, 0.99]
penalty:
  s: [0.05, 0.1, 0.25, 0.5]              # our choice: the paper's text names only 0.05
# At a knot of the path SLOG converges like 1/k, so now and then a data set would hold it for an hour.
# Such a run is cut off, and counts as a bound. A solver's own limit replaces the study's.
limits: {seconds: 120}
solvers:
  - cd-path: {limits: {seconds: 3600}}
  - rslog: {stop: {match: cd-path}}      # runs until it is as close to the solution as cd-path got
  - lars
  - xslog

figures:
  - name: seconds
    kind: box
    value: seconds                       # a time always comes with the distance reached
    x: s
    panels: rho
    log: true
  - name: ratios
    title: Ratios of times; above 1, the second solver is the faster
    kind: table
    y: [rho, s]
    value: seconds                       # each column takes the table's keys as its defaults
    columns:
      - {ratio: [cd-path, rslog]}
      - {ratio: [rslog, lars]}
      - {ratio: [rslog, xslog]}
      - {ratio: [cd-path, xslog]}
  - name: iterations
    title: Iterations at ρ = 0.95 and s = 0.05
    kind: table
    value: iterations
    where: {rho: 0.95, s: 0.05}
    solvers: [cd-path, rslog]
    paper:                               # the paper's numbers, to stand beside ours
      - {n: 1000, label: cd-path, value: 780000}
      - {n: 1000, label: rslog, value: 315}

claims:
  - says: With a dense solution, rSLOG is faster than CD at each correlation.
    source: Figure 6
    value: seconds
    ratio: [cd-path, rslog]
    where: {s: 0.05}
    above: 1
  - says: Where the solution is dense and the columns are strongly correlated, rSLOG is more than twice as fast as CD.
    source: Figure 6
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    where: {rho: [0.95, 0.99], s: [0.05, 0.1]}
    above: 2
  - says: rSLOG is faster than CD throughout these correlated designs.
    source: Figure 6
    ours: true
    value: seconds
    ratio: [cd-path, rslog]
    above: 1
    because: λ lies on a knot of the path, where SLOG converges slowly. Midway between two knots rSLOG is the faster at ρ = 0.85 and s = 0.5 too.
  - says: rSLOG's lead in time grows with the correlation.
    source: Figure 6
    value: seconds
    ratio: [cd-path, rslog]
    rises_with: rho
  - says: rSLOG's lead in time grows as the solution gets denser.
    source: Figure 6
    value: seconds
    ratio: [cd-path, rslog]
    falls_with: s
  - says: CD's times vary more than rSLOG's.
    source: Figure 6
    value: seconds
    summary: sd                          # with sd or iqr, the ratio is that of the two spreads
    ratio: [cd-path, rslog]
    above: 1
  - says: CD is the more prone to outlying times, so its times vary more even on a logarithmic scale.
    source: Figure 6
    ours: true
    value: log(seconds)
    summary: sd
    difference: [cd-path, rslog]
    above: 0
    because: Relative to its size, rSLOG's count of iterations varies more than CD's. CD's times are longer, and in most cells they spread over more seconds.
  - says: rSLOG needs fewer iterations than CD.
    source: Section 5.2.3
    value: iterations
    ratio: [cd-path, rslog]
    above: 1
  - says: rSLOG needs vastly fewer iterations, less than a hundredth of CD's.
    source: Section 5.2.3
    ours: true
    value: iterations
    ratio: [cd-path, rslog]
    above: 100
    because: λ lies on a knot of the path, where SLOG converges slowly. Midway between two knots CD takes about a hundred times its iterations even at ρ = 0.85 and s = 0.5.
  # Throughout these specs, the paper's "approximately" is taken as within 10%.
  - says: At ρ = 0.95 and s = 0.05, CD averages about 780,000 passes.
    source: Section 5.2.3
    value: iterations
    solvers: cd-path
    where: {n: 1000, rho: 0.95, s: 0.05}
    near: 780000
    within: 10%
  - says: At ρ = 0.95 and s = 0.05, rSLOG averages about 315 iterations.
    source: Section 5.2.3
    value: iterations
    solvers: rslog
    where: {n: 1000, rho: 0.95, s: 0.05}
    near: 315
    within: 10%
    because: No cause was found. The count is about inversely proportional to the distance that CD reaches, but a threshold that brings rSLOG near 315 takes CD far over 780,000.

profiles:
  quick:
    limits: {seconds: 5}
    replicates: 10
    data: {n: 400, p: 80}
