# Every key of the first release, with the results it stored. Later versions must still read both, so never edit them.
title: Every key
seed: 7
replicates: 2
folds: 2
optional: false
record: [trace, coefficients, paths, correlations]

x-table: &table {file: table.csv, decimal: comma, drop_incomplete: true, rows: 1-13}

data: {generator: esim1, n: 16, p: 4, rho: 0.5}
penalty: {lambda_ratio: 0.3}
start: uninformed
stop: {distance: 1e-2}
limits: {iterations: 8, seconds: 60}
solvers: [xslog]

cases:
  - penalty: {s: 0.5, at: [knot, midpoint]}
    solvers: [slog, cd]
  - replicates: 1
    solvers:
      - slog: {form: dual, start: [random, 0.1], label: dual}
      - rslog: {theta: 1e-8, form: primal, stop: {match: cd-path}}
      - aslog: {sigma2: 1e-5, decay: 0.9, theta: 1e-9, stop: {change: 1e-2}}
      - slog-top: {steps: 2, keep: 3, stop: {gap: 1e-2}}
      - hybrid: {blocks: 4, stop: {kkt: 0.1}}
      - lai: {alpha: 0.3, h: 2}
      - cd-path: {threshold: [1e-3, 1e-5], length: 2, limits: {iterations: 50}}
      - gibbs: {sigma2: 1e-3, stop: {iterations: 3}}
      - lars
  - replicates: 1
    data: {rho: {from: 0.1, to: 0.3, by: 0.1}, beta: constant, beta_size: 0.5, beta_nonzeros: 2, snr: 5, noise_df: 4, fixed_x: true}
    penalty: {lambda: 1, lambda2: 0.5}
  - {replicates: 1, data: {generator: ar1, rho: -0.4, beta: [1, -1]}}
  - {replicates: 1, data: {generator: factor, factors: 2, beta: uniform}}
  - replicates: 1
    data: {generator: blocks, block_rho: [0.8, 0.2], rho_between: 0.05, beta: fifth}
    penalty: {groups: [3, data]}
    start: 0.5
    stop: {iterations: 2}
    limits: {seconds: 30}
    solvers: [cd]
  - {replicates: 1, data: {generator: covariance, covariance: [[1, 0.5], [0.5, 2]], beta: sparse, beta_nonzeros: 1}}
  - {replicates: 1, data: {<<: *table, generator: file-x, predictors: [a, b, c]}}
  - replicates: 1
    data:
      <<: *table
      response: y
      drop: [id]
      groups_file: groups.csv
      url: https://example.invalid/table.csv
      sha256: 324f4317ca07bf9d1b7e2400c9de2f4d3263d676480e5864b461cb4df855d151
      optional: false
    penalty: {groups: data}
    solvers: [rslog]

exclude: {rho: 0.2}

figures:
  - {kind: heatmap, name: map, title: A map, value: iterations, ratio: [slog, cd], summary: geomean, log: true, x: at, y: s, panels: rho}
  - {kind: lines, name: lines, value: objective, difference: [slog, cd], x: at, label: Excess}
  - {kind: box, name: box, value: test_error, solvers: [slog, cd], where: {s: 0.5}, x: at, series: label}
  - {kind: trace, name: trace, solvers: [lai]}
  - {kind: coefficients, name: paths, solvers: [gibbs]}
  - kind: table
    name: table
    y: at
    where: {s: 0.5}
    columns:
      - {between: [slog, cd]}
      - {value: distance, solvers: slog, iteration: 1, paper: {at: knot, value: 0.5}}

claims:
  - {says: Between, between: [slog, cd], above: 0, below: 1, label: Apart}
  - {says: Near, value: iterations, ratio: [slog, cd], summary: median, log: true, near: 1, within: 10%}
  - {says: Rises, value: kkt, solvers: xslog, where: {lambda2: 0.5}, rises_with: rho}
  - {says: Falls, value: nonzeros, solvers: xslog, where: {lambda2: 0.5}, falls_with: rho}
  - {says: Differs, value: distance, difference: [slog, cd], iteration: 1, above: 0}

profiles:
  # Outside solvers' versions are part of their run ids, so they have no stored runs here.
  outside:
    cases:
      - {}
      - solvers:
          - glmnet: {threshold: 1e-7, length: 10}
          - sklearn-lars: {gram: never}
          - sklearn-cd: {gram: always, tolerance: 1e-6}
          - script: {file: own.py, command: python3, arguments: none}
    exclude: []
    figures: []
    claims: []
