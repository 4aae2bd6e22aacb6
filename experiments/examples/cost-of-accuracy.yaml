# yaml-language-server: $schema=../spec.schema.json
# What does each further digit of accuracy cost?
title: What does accuracy cost?
replicates: 20

data: {n: 200, p: 50, rho: 0.9}
penalty: {s: 0.2, at: midpoint}          # at a knot, SLOG's last digits come slowly
stop: {distance: [1e-2, 1e-4, 1e-6]}     # a stop rule is a parameter like any other
record: [trace]
solvers: [slog, cd]

figures:
  - {name: iterations, kind: box, value: iterations, x: stop, log: true}
  - {name: convergence, kind: trace, value: distance, where: {stop: {distance: 1e-6}}, log: true}

profiles:
  quick: {replicates: 3}
