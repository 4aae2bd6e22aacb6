#!/usr/bin/env bash
# Reruns every benchmark; docs/benchmarks.md explains them. Keep the machine otherwise idle.
# A part that fails or misses a target does not stop the others. The exit status is then 1.
set -euo pipefail
cd "$(dirname "$0")/.."

# Left set, these would hold the peers to a narrower OpenBLAS kernel.
unset OPENBLAS_CORETYPE OPENBLAS_L2_SIZE

short=()
for part in kernels solvers groups estimators functions tables harness; do
  printf '\n== %s (at %d s)\n' "$part" "$SECONDS"
  "bench/$part.sh" || short+=("$part")
done

printf '\n== done (at %d s)\n' "$SECONDS"
if [[ ${#short[@]} -gt 0 ]]; then
  echo "Failed or missed a target: ${short[*]}" >&2
  exit 1
fi
