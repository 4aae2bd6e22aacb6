# Figure 1. Start here to learn the format: the other specs each add a little to this one.
title: "Figure 1: iterations of SLOG relative to coordinate descent"
seed: 1
replicates: 100

# Any parameter takes a value, a list or a range, and the grid is their product.
data:
  generator: esim1
  rho: {from: 0.05, to: 0.95, by: 0.1}
penalty:
  s: {from: 0.05, to: 0.95, by: 0.1}     # λ is chosen to give (1 − s)·min(n, p) nonzeros
stop: {distance: 1e-3}                   # from the exact solution
solvers: [slog, cd]

# The four panels are no product, so each case gives its own part of the grid.
cases:
  - data: {n: 1000, p: 200}
    start: [uninformed, random, 0.1]
  - data: {n: 200, p: 1000}

figures:
  - name: iterations
    kind: heatmap
    value: iterations
    ratio: [slog, cd]                    # paired on the same problem, from the same start
    summary: geomean                     # so its logarithm is the mean of log(K_slog / K_cd)
    log: true
    x: rho
    y: s
    panels: [start, n]                   # nested in this order, as in the paper

# A claim must hold in every cell that its `where` leaves.
claims:
  - says: With a dense solution and strongly correlated columns, SLOG needs fewer iterations than CD, for either shape and from every start.
    source: Figure 1
    value: iterations
    ratio: [slog, cd]
    where: {rho: 0.95, s: 0.05}
    below: 1
  - says: With a sparse solution and nearly uncorrelated columns, CD needs fewer iterations than SLOG.
    source: Figure 1
    value: iterations
    ratio: [slog, cd]
    where: {rho: 0.05, s: 0.95}
    above: 1
  - says: SLOG gains on CD as the correlation grows, at every sparsity.
    source: Figure 1
    value: iterations
    ratio: [slog, cd]
    falls_with: rho
  - says: SLOG gains on CD as the solution gets denser, at every correlation.
    source: Figure 1
    value: iterations
    ratio: [slog, cd]
    rises_with: s
    because: From end to end it gains in every cell. But on the wide design its iterations grow faster than CD's once the nonzeros come near n, which our rule counts as a step back.
  - says: With a dense solution and strongly correlated columns, CD can take over 250,000 iterations more than SLOG.
    source: Section 5.1
    value: iterations
    difference: [cd, slog]
    where: {n: [200, 1000], rho: 0.95, s: 0.05}   # the count belongs to these sizes
    above: 250000
    anywhere: true                       # the paper names no panel, so one is enough

# `--profile quick` applies these changes. Mappings merge; a value, list or range is replaced.
profiles:
  quick:
    replicates: 10
    cases:
      - data: {n: 250, p: 50}
        start: [uninformed, random, 0.1]
      - data: {n: 50, p: 250}
