# Figure 9, in the supplement: SLOG beside the smoothed iteration of Lai, Xu and Yin (2013).
title: "Figure 9: SLOG and Lai's algorithm"
replicates: 100

data: {generator: esim1, n: 50, p: 100, rho: [0.1, 0.95]}
penalty: {s: [0.9, 0.05]}
stop: {change: 1e-6}
solvers:
  - slog: {start: 1e-6}                  # a solver can have its own start, stop, limits and label
  - lai: {alpha: {from: 0.1, to: 0.9, by: 0.1}}
  - slog: {start: 1e-6, label: slog matched, stop: {match: lai}, limits: {seconds: 10}}
exclude:
  - {label: slog matched, s: 0.9}        # the paper speaks of equal accuracy for dense solutions only

# SLOG has no α, so it is a level line unless it is matched to Lai's accuracy.
figures:
  - {name: distance, kind: lines, value: distance, x: alpha, log: true}
  - {name: seconds, kind: lines, value: seconds, x: alpha, log: true}

# The paper finds that correlation changes none of this, so no claim singles out a value of ρ.
claims:
  - says: With a sparse solution, SLOG is faster than Lai's algorithm at every α.
    source: Section 4.1.2
    value: seconds
    ratio: [slog, lai]
    where: {s: 0.9}
    below: 1
  - says: With a sparse solution SLOG loses no accuracy, and ends at most 10% further away than Lai's algorithm.
    source: Section 4.1.2
    ours: true
    value: distance
    ratio: [slog, lai]
    where: {s: 0.9}
    below: 1.1
  - says: With a dense solution, SLOG and Lai's algorithm take similar times to reach the same accuracy, within a factor of two.
    source: Section 4.1.2
    ours: true
    value: seconds
    ratio: [slog matched, lai]
    where: {s: 0.05}
    above: 0.5
    below: 2
    because: At a large α Lai's algorithm ends far from the solution, and SLOG gets that close early. So the difference favours SLOG.
  - says: With a dense solution, the two times are also within a factor of two when each ends by its own stop rule.
    source: Figure 9(b, d)
    ours: true
    value: seconds
    ratio: [slog, lai]
    where: {s: 0.05}
    above: 0.5
    below: 2
  - says: A larger α can make Lai's algorithm faster.
    source: Figure 9
    value: seconds
    solvers: lai
    ratio: [{alpha: 0.9}, {alpha: 0.1}]
    below: 1
    anywhere: true                       # the paper offers this as a possibility, and names no panel
  - says: A larger α can cost Lai's algorithm accuracy.
    source: Figure 9
    value: distance
    solvers: lai
    ratio: [{alpha: 0.9}, {alpha: 0.1}]
    above: 1
    anywhere: true

profiles:
  quick: {replicates: 20}
