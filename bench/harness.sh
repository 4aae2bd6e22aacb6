#!/usr/bin/env bash
# Measures the harness itself against its targets, on two idle cores. It needs GNU time and takes about five minutes.
# Usage: bench/harness.sh [jobs] [scale] [interrupt]
# RUNS sets the size of the large study, and SLOG the program.
set -euo pipefail
export LC_ALL=C

slog=${SLOG:-$(cd "$(dirname "$0")/.." && pwd)/slog}
runs=${RUNS:-1000000}
"$slog" --version >/dev/null # builds it, off the clock
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
missed=0

# timed ARGUMENT...: runs a study, and sets seconds and megabytes.
timed() {
  /usr/bin/time -o "$work/time" -f '%e %M' "$slog" run "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; exit 2; }
  read -r seconds kilobytes <"$work/time"
  megabytes=$((kilobytes * 1024 / 1000000))
}

# report WHAT EXPRESSION CONDITION
report() {
  awk -v what="$1" -v target="$3" "BEGIN {
    value = $2; met = value $3
    printf \"%-72s %8.3f   %-8s %s\\n\", what, value, target, met ? \"met\" : \"MISSED\"; exit !met }" || missed=1
}

cat >"$work/solid.yaml" <<'SPEC'
replicates: 800
data: {generator: esim1, n: 200, p: 400, rho: [0.5, 0.9]}
penalty: {s: [0.25, 0.5]}
stop: {iterations: 60}
solvers: [slog, rslog]
SPEC

# A replicate is 100 runs of a few microseconds each.
cat >"$work/tiny.yaml" <<'SPEC'
data: {generator: esim1, n: 10, p: 3, rho: [0.1, 0.3, 0.5, 0.7, 0.9]}
penalty: {lambda_ratio: {from: 0.05, to: 0.95, by: 0.1}}
stop: {iterations: 2}
solvers: [cd, slog]
SPEC

measure_jobs() {
  timed "$work/solid.yaml" --jobs 1 --out "$work/one"
  local one=$seconds
  timed "$work/solid.yaml" --jobs 2 --out "$work/two"
  report "one job's time over two jobs' ($one s, $seconds s)" "$one / $seconds" '>= 1.8'
}

measure_scale() {
  timed "$work/tiny.yaml" --jobs 1 --replicates $((runs / 1000)) --out "$work/single"
  report "ms a run with one job, solving and drawing included" "$seconds * 10000 / $runs" '<= 1'
  timed "$work/tiny.yaml" --jobs 2 --replicates $((runs / 1000)) --out "$work/tenth"
  local tenth=$seconds
  timed "$work/tiny.yaml" --jobs 2 --replicates $((runs / 100)) --out "$work/whole"
  report "time of $runs runs over that of a tenth ($seconds s, $tenth s)" "$seconds / $tenth" '<= 12'
  report "peak GB for $runs runs" "$megabytes / 1000" '< 1'
  timed "$work/tiny.yaml" --jobs 2 --replicates $((runs / 100)) --out "$work/whole"
  report "seconds to find nothing left to do" "$seconds" '< 10'
  report "peak GB to find nothing left to do" "$megabytes / 1000" '< 1'
}

measure_interrupt() {
  for after in 1.5 3 8; do
    /usr/bin/time -q -o "$work/time" -f %e \
      timeout --signal INT "$after" "$slog" run "$work/solid.yaml" --out "$work/cut-$after" >"$work/log" 2>&1 || true
    report "seconds from a Ctrl-C after $after s to the end" "$(<"$work/time") - $after" '<= 2'
  done
}

[[ $# -gt 0 ]] || set -- jobs scale interrupt
for part in "$@"; do
  case $part in
    jobs) measure_jobs ;;
    scale) measure_scale ;;
    interrupt) measure_interrupt ;;
    *) echo "unknown part '$part': it must be jobs, scale or interrupt" >&2; exit 2 ;;
  esac
done
exit $missed
