using System.Runtime.InteropServices;
using Slog.Solvers.Kernels;

namespace Slog.Benchmarks;

/// <summary>The system's OpenBLAS, as a yardstick.</summary>
internal static unsafe partial class OpenBlas
{
    private const string Library = "libopenblas.so.0";
    private const int ColumnMajor = 102, Lower = 122, AsItIs = 111, Transposed = 112;

    /// <summary>Why a comparison with it would be unfair, if it would.</summary>
    public static string? Fault()
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            return $"{Library} was not found; on Debian it is in libopenblas0.";
        }

        SetThreads(1);
        var kernel = Marshal.PtrToStringAnsi(KernelName());
        Console.WriteLine($"OpenBLAS runs its {kernel} kernel; Slog's vectors have {Simd.Bits} bits.");
        return Simd.Bits == 512 && kernel is not ("SkylakeX" or "Cooperlake" or "SapphireRapids")
            ? "That is not its widest kernel for this processor: set OPENBLAS_CORETYPE=SkylakeX."
            : null;
    }

    /// <summary>The lower triangle of XᵀX, or else of XXᵀ.</summary>
    public static void Gram(Matrix x, bool ofColumns, Matrix lower)
    {
        fixed (double* a = x.Values, c = lower.Values)
        {
            Syrk(ColumnMajor, Lower, ofColumns ? Transposed : AsItIs, lower.Rows, ofColumns ? x.Rows : x.Columns, 1, a, x.Stride, 0, c, lower.Stride);
        }
    }

    public static bool Cholesky(Matrix a)
    {
        var lower = (byte)'L';
        int order = a.Rows, stride = a.Stride, failedAt;
        fixed (double* values = a.Values)
        {
            Potrf(&lower, &order, values, &stride, &failedAt);
        }

        return failedAt == 0;
    }

    [LibraryImport(Library, EntryPoint = "openblas_get_corename")]
    private static partial nint KernelName();

    [LibraryImport(Library, EntryPoint = "openblas_set_num_threads")]
    private static partial void SetThreads(int count);

    [LibraryImport(Library, EntryPoint = "cblas_dsyrk")]
    private static partial void Syrk(int layout, int triangle, int transpose, int n, int k, double alpha, double* a, int lda, double beta, double* c, int ldc);

    [LibraryImport(Library, EntryPoint = "dpotrf_")]
    private static partial void Potrf(byte* triangle, int* n, double* a, int* lda, int* info);
}
