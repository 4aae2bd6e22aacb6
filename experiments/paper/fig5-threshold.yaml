# Figure 5. The paper timed the primal form, which solves a system of order p at every step.
# The form `auto` takes the same steps at order n, so dropping columns saves it less.
title: "Figure 5: what rSLOG's threshold costs and saves"
replicates: 100

data: {generator: esim1, n: 200, p: 1000}
cases:
  - {data: {rho: 0.25}, penalty: {s: 0.75}}
  - {data: {rho: 0.95}, penalty: {s: 0.05}}
stop: {change: 1e-3}
record: [coefficients]                   # needed by `between`

# A solver's options make a grid too. Where both sides of a comparison vary in one, they are paired by it.
solvers:
  - slog: {form: [primal, auto]}
  - rslog: {form: [primal, auto], theta: [1e-4, 1e-7, 1e-10, 1e-13, 1e-16]}
  - slog-top                             # the paper's other way to thin the columns: keep the largest after a few steps

figures:
  - name: distance
    kind: lines
    between: [rslog, slog]               # how far one solver's coefficients end from another's
    x: theta
    log: true
  - name: time-ratio
    kind: lines
    value: seconds
    ratio: [rslog, slog]
    summary: mean
    x: theta
    log: false
  - name: keeping-the-largest
    title: Keeping the largest coefficients, beside a threshold of 1e-13
    kind: table
    where: {theta: 1e-13, form: auto}    # a condition spares the solvers that lack its parameter
    columns: [{value: iterations}, {value: seconds}]

claims:
  - says: For θ from 1e-10 to 1e-16, rSLOG ends where SLOG does, to within the stop rule's 1e-3.
    source: Figure 5
    ours: true
    between: [rslog, slog]
    where: {theta: [1e-10, 1e-13, 1e-16]}
    below: 1e-3
  - says: For θ from 1e-10 to 1e-16, rSLOG is faster than SLOG, both in the primal form.
    source: Figure 5
    value: seconds
    ratio: [rslog, slog]
    where: {theta: [1e-10, 1e-13, 1e-16], form: primal}
    below: 1
  - says: For θ from 1e-10 to 1e-16, rSLOG takes less than half of SLOG's time, both in the primal form.
    source: Figure 5
    ours: true
    value: seconds
    ratio: [rslog, slog]
    where: {theta: [1e-10, 1e-13, 1e-16], form: primal}
    below: 0.5
    because: On the sparse problem the stop rule ends a run after some 35 steps, and a coefficient takes many of them to fall below 1e-16.
  - says: A larger threshold makes rSLOG faster.
    source: Section 5.2.1
    value: seconds
    ratio: [rslog, slog]
    where: {form: primal}
    falls_with: theta
  - says: A larger threshold leaves rSLOG further from SLOG.
    source: Section 5.2.1
    between: [rslog, slog]
    summary: geomean
    where: {form: primal}
    rises_with: theta

profiles:
  quick:
    replicates: 5
    data: {n: 100, p: 500}
