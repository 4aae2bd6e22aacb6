# Our pathwise coordinate descent beside the program whose protocol it follows. Run it with --jobs 1.
title: cd-path beside glmnet
replicates: 3

data: {generator: esim1, n: 200, p: 1000, rho: 0.95}
penalty: {s: 0.05}
cases:
  - {data: {n: 1000, p: 200}}
  - {}
  - {data: {rho: 0.1}, penalty: {s: 0.9}}
solvers: [cd-path, glmnet]

figures:
  - name: speed
    kind: table
    y: [n, p, rho, s]
    columns:
      - {value: seconds, solvers: cd-path, summary: geomean}
      - {value: seconds, solvers: glmnet, summary: geomean}
      - {value: seconds, ratio: [glmnet, cd-path]}
      - {value: iterations, ratio: [cd-path, glmnet]}

claims:
  - {says: cd-path is at least three times as fast as glmnet on the hard problems., value: seconds, ratio: [glmnet, cd-path], where: {s: 0.05}, above: 3}
  - {says: Its passes are within 10% of glmnet's., value: iterations, ratio: [cd-path, glmnet], near: 1, within: 0.1}
