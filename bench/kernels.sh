#!/usr/bin/env bash
# Times the Gram and Cholesky kernels beside OpenBLAS and MathNet, on one core. With AVX-512 it
# then does so again with both held to 256 bits.
set -euo pipefail
cd "$(dirname "$0")/.."

dotnet build bench/Kernels --configuration Release --nologo --verbosity quiet >&2
unset OPENBLAS_CORETYPE OPENBLAS_L2_SIZE
measure() {
  dotnet artifacts/bin/Slog.Benchmarks/release/Slog.Benchmarks.dll "$@" | grep -E '^(\||OpenBLAS runs)'
}

if grep -qs avx512f /proc/cpuinfo; then
  # An OpenBLAS older than the processor would fall back on a narrower kernel.
  OPENBLAS_CORETYPE=SkylakeX measure
  OPENBLAS_CORETYPE=Haswell DOTNET_EnableAVX512=0 measure --filter '*KernelBenchmarks.Slog*' '*OpenBlas*'
else
  measure
fi
