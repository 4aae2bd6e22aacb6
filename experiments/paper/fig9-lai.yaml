# Figure 9, in the supplement: SLOG beside the smoothed iteration of Lai, Xu and Yin (2013).
title: "Figure 9: SLOG and Lai's algorithm"
replicates: 100

data: {generator: esim1, n: 50, p: 100, rho: [0.1, 0.95]}
penalty: {s: [0.9, 0.05]}
stop: {change: 1e-6}
solvers:
  - slog: {start: 1e-6}                  # a solver can have its own start, stop, limits and label
  - lai: {alpha: {from: 0.1, to: 0.9, by: 0.1}}

# SLOG has no α, so it is a level line.
figures:
  - {name: distance, kind: lines, value: distance, x: alpha, log: true}
  - {name: seconds, kind: lines, value: seconds, x: alpha, log: true}

# The paper finds that correlation changes none of this, so each claim covers both values of ρ.
claims:
  - says: With a sparse solution, SLOG is faster than Lai's algorithm at every α.
    value: seconds
    ratio: [slog, lai]
    where: {s: 0.9}
    below: 1
  - says: That costs no accuracy. SLOG ends at most 10% further from the solution.
    value: distance
    ratio: [slog, lai]
    where: {s: 0.9}
    below: 1.1
  - says: With a dense solution, the two take similar times, within a factor of two.
    value: seconds
    ratio: [slog, lai]
    where: {s: 0.05}
    above: 0.5
    below: 2
  - says: With a dense solution, they are also similarly accurate, within a factor of two.
    value: distance
    ratio: [slog, lai]
    where: {s: 0.05}
    above: 0.5
    below: 2
  - says: With a sparse solution, a larger α makes Lai's algorithm faster.
    value: seconds
    summary: geomean
    solvers: lai
    where: {s: 0.9}
    falls_with: alpha
  - says: It pays for that by ending further from the solution.
    value: distance
    summary: geomean
    solvers: lai
    where: {s: 0.9}
    rises_with: alpha

profiles:
  quick: {replicates: 20}
