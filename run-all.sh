#!/usr/bin/env bash
# Builds slog and runs the paper's studies: the quick profile, or with --full the paper's own sizes.
# Other arguments go to `slog run`, such as --jobs 4 or --replicates 10.
set -euo pipefail
cd "$(dirname "$0")"

arguments=()
profile=(--profile quick)
for argument in "$@"; do
  case $argument in
    --full) profile=() ;;
    --profile | --profile=*) profile=() arguments+=("$argument") ;;
    *) arguments+=("$argument") ;;
  esac
done

# The odd expansions let macOS's old bash take empty arrays.
exec ./slog run experiments/paper ${profile[@]+"${profile[@]}"} ${arguments[@]+"${arguments[@]}"}
