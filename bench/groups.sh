#!/usr/bin/env bash
# Times the exact group-lasso path beside grpreg's, on the same problems and one core. It needs an R with grpreg.
# GRPREG_RSCRIPT or else SLOG_RSCRIPT chooses R, and SLOG the program.
set -euo pipefail
export LC_ALL=C OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

here=$(cd "$(dirname "$0")" && pwd)
slog=${SLOG:-$here/../slog}
rscript=${GRPREG_RSCRIPT:-${SLOG_RSCRIPT:-Rscript}}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# mean MEASURE
mean() {
  awk -F, -v name="$1_mean" 'NR == 1 { for (k = 1; k <= NF; k++) if ($k == name) column = k } NR == 2 { print $column }' "$work/results/groups/summary.csv"
}

printf '%-22s %10s %10s %7s %12s %12s %16s\n' 'n p rho ratio' xslog grpreg ratio 'xslog kkt' 'grpreg kkt' 'objective ratio'
for problem in '1000 100 0 1e-4' '1000 100 0.95 1e-4' '100 1000 0 1e-2' '100 1000 0.95 1e-2' '100 20000 0.5 1e-2' '400 2000 0.5 1e-2' '1000 5000 0.5 1e-2'; do
  read -r n p rho ratio <<<"$problem"
  read -r seconds kkt objective < <("$rscript" "$here/groups.R" "$n" "$p" "$rho" "$ratio" "$work/data.csv")
  cat >"$work/groups.yaml" <<SPEC
replicates: 3
data: {file: data.csv, response: y}
penalty: {lambda_ratio: $ratio, path: 100, groups: 5}
solvers: [xslog]
figures: none
SPEC
  "$slog" run "$work/groups.yaml" --jobs 1 --out "$work" >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 2; }
  awk "BEGIN { printf \"%-22s %10.4f %10.4f %7.2f %12.1g %12.1g %16.7f\\n\", \"$problem\", $(mean seconds), $seconds, $seconds / $(mean seconds), $(mean kkt), $kkt, $objective / $(mean objective) }"
done
