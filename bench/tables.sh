#!/usr/bin/env bash
# Time and peak memory of `slog fit` on CSV tables of 10 MB and 100 MB, with a tiny one to show the start-up cost.
# The penalty is above λ_max, so the work is reading and standardising. Needs GNU time.
set -euo pipefail
cd "$(dirname "$0")/.."

dotnet build src/Harness --configuration Release --verbosity quiet --nologo >&2
slog=artifacts/bin/Slog.Harness/release/slog.dll
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# write_table ROWS COLUMNS, at ten bytes a cell
write_table() {
  LC_ALL=C awk -v rows="$1" -v columns="$2" 'BEGIN {
    srand(1)
    for (j = 1; j <= columns; j++) printf "x%d%s", j, (j < columns ? "," : "\n")
    for (i = 1; i <= rows; i++)
      for (j = 1; j <= columns; j++) printf "%.7f%s", rand(), (j < columns ? "," : "\n")
  }' > "$work/table.csv"
}

echo "| rows × columns | MB | seconds | peak MB |"
echo "| --- | --- | --- | --- |"
for shape in "10 10" "10000 100" "100000 100" "100 10000" "100 100000"; do
  read -r rows columns <<< "$shape"
  write_table "$rows" "$columns"
  rm -f "$work/times"
  for _ in 1 2 3; do
    env time --format '%e %M' --append --output "$work/times" \
      dotnet "$slog" fit "$work/table.csv" --response x1 --lambda-ratio 2 > /dev/null 2> "$work/messages" || { cat "$work/messages" >&2; exit 1; }
  done
  read -r seconds kilobytes < <(sort -n "$work/times" | sed -n 2p)
  echo "| $rows × $columns | $(($(wc -c < "$work/table.csv") / 1000000)) | $seconds | $((kilobytes * 1024 / 1000000)) |"
done
