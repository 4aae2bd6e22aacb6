using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;
using Slog.Solvers.Algebra;
using Slog.Solvers.Kernels;
using Slog.Solvers.Sampling;
using Matrix = Slog.Solvers.Kernels.Matrix;

namespace Slog.Benchmarks;

/// <summary>Each Gram matrix is a sum of 1000 outer products, and each Cholesky factor includes a copy of its matrix.</summary>
[CategoriesColumn]
public class KernelBenchmarks
{
    private const int Terms = 1000;
    private const string Columns = "XᵀX", Rows = "XXᵀ", Factor = "Cholesky";

    private readonly int[] indices = [.. Enumerable.Range(0, Terms)];
    private readonly double[] ones = [.. Enumerable.Repeat(1.0, Terms)];
    private Matrix tall, wide, positive, result;
    private Matrix<double> mathNetTall = null!, mathNetWide = null!, mathNetPositive = null!;

    [Params(200, 1000)]
    public int Order { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var random = new RandomStream(1);
        mathNetTall = Matrix<double>.Build.Dense(Terms, Order, (_, _) => random.Normal());
        mathNetWide = mathNetTall.Transpose();
        mathNetPositive = Matrix<double>.Build.Dense(Order, Order, (i, j) => Math.Pow(0.99, Math.Abs(i - j)) + (1.0 / (1 + i + j)));
        (tall, wide, positive, result) = (CopyOf(mathNetTall), CopyOf(mathNetWide), CopyOf(mathNetPositive), Matrix.Zeros(Order, Order));
    }

    [Benchmark(Description = "Slog"), BenchmarkCategory(Columns)]
    public void SlogColumns() => Simd.Widest.Gram(tall, indices.AsSpan(0, Order), result);

    [Benchmark(Description = "OpenBLAS", Baseline = true), BenchmarkCategory(Columns)]
    public void OpenBlasColumns() => OpenBlas.Gram(tall, ofColumns: true, result);

    [Benchmark(Description = "MathNet"), BenchmarkCategory(Columns)]
    public object MathNetColumns() => mathNetTall.TransposeThisAndMultiply(mathNetTall);

    [Benchmark(Description = "Slog"), BenchmarkCategory(Rows)]
    public void SlogRows() => Simd.Widest.WeightedGram(wide, indices, ones, result);

    [Benchmark(Description = "OpenBLAS", Baseline = true), BenchmarkCategory(Rows)]
    public void OpenBlasRows() => OpenBlas.Gram(wide, ofColumns: false, result);

    [Benchmark(Description = "MathNet"), BenchmarkCategory(Rows)]
    public object MathNetRows() => mathNetWide.TransposeAndMultiply(mathNetWide);

    [Benchmark(Description = "Slog"), BenchmarkCategory(Factor)]
    public void SlogFactor() => MustSucceed(Simd.Widest.Cholesky(FreshCopy(), 0));

    [Benchmark(Description = "OpenBLAS", Baseline = true), BenchmarkCategory(Factor)]
    public void OpenBlasFactor() => MustSucceed(OpenBlas.Cholesky(FreshCopy()));

    [Benchmark(Description = "MathNet"), BenchmarkCategory(Factor)]
    public object MathNetFactor() => mathNetPositive.Cholesky();

    private static Matrix CopyOf(Matrix<double> source)
    {
        var copy = Matrix.Zeros(source.RowCount, source.ColumnCount);
        for (var j = 0; j < copy.Columns; j++)
        {
            source.Column(j).ToArray().CopyTo(copy.Column(j));
        }

        return copy;
    }

    private static void MustSucceed(bool factored)
    {
        if (!factored)
        {
            throw new InvalidOperationException("The factorisation stopped early, so its time means nothing.");
        }
    }

    private Matrix FreshCopy()
    {
        Symmetric.CopyLower(positive, result);
        return result;
    }
}
