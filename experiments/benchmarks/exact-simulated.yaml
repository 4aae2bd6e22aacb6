# Exact solvers on four kinds of problem: tall, wide, easy and square. Run it with --jobs 1.
title: Exact solvers beside scikit-learn's LARS
replicates: 5

data: {generator: esim1, n: 200, p: 1000, rho: 0.95}
penalty: {s: 0.05}
cases:
  - {data: {n: 1000, p: 200}}
  - {}
  - {data: {rho: 0.1}, penalty: {s: 0.9}}
  - {data: {n: 1000, rho: 0.9}, penalty: {s: 0.1}}
solvers:
  - xslog
  - lars
  - sklearn-lars: {gram: always, label: sklearn with Gram}
  - sklearn-lars: {gram: never, label: sklearn without}

figures:
  - {name: seconds, kind: table, value: seconds, summary: geomean, y: [n, p, rho, s]}
  - name: speed
    kind: table
    value: seconds
    y: [n, p, rho, s]
    columns:
      - {ratio: [sklearn with Gram, xslog]}
      - {ratio: [sklearn without, xslog]}
      - {ratio: [lars, xslog]}

claims:
  - {says: xslog is exact., value: distance, solvers: xslog, below: 1e-8}
  - {says: xslog is at least twice as fast as scikit-learn with either Gram setting., value: seconds, ratio: [sklearn-lars, xslog], above: 2}
