#!/usr/bin/env bash
# Times the solvers beside glmnet and scikit-learn, one run at a time, and prints the tables of speed.
set -euo pipefail
cd "$(dirname "$0")/.."

status=0
./slog run experiments/benchmarks --jobs 1 --fresh || status=$?
[[ $status -le 1 ]] || exit "$status"
for spec in experiments/benchmarks/*.yaml; do
  name=$(basename "$spec" .yaml)
  if [[ -e plots/$name/speed.md ]]; then
    printf '\n%s\n\n' "$name"
    cat "plots/$name/speed.md"
  fi
done
exit "$status"
