using MathNet.Numerics.LinearAlgebra;
using Slog.Solvers.Kernels;
using Slog.Solvers.Sampling;
using static Slog.Solvers.Tests.Samples;
using Matrix = Slog.Solvers.Kernels.Matrix;

namespace Slog.Solvers.Tests.Kernels;

public class KernelTests
{
    public static TheoryData<int, int> WidthsAndOrders()
    {
        var data = new TheoryData<int, int>();
        foreach (var bits in new[] { 512, 256, 128 })
        {
            foreach (var order in new[] { 1, 2, 3, 4, 5, 8, 13, 24, 25, 47, 50, 101, 133, 411 })
            {
                data.Add(bits, order);
            }
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void Gram_of_chosen_columns_agrees_with_MathNet(int bits, int order)
    {
        var x = Normal(139, order + 2);
        int[] columns = [.. Enumerable.Range(1, order).Reverse()];
        var chosen = Matrix<double>.Build.DenseOfColumnVectors(columns.Select(x.Column));
        var gram = Stale(order);
        Simd.Of(bits).Gram(Ours(x), columns, gram);
        AssertLower(chosen.TransposeThisAndMultiply(chosen), gram);
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void Weighted_gram_agrees_with_MathNet(int bits, int order)
    {
        var x = Normal(order, 139);
        double[] weights = [.. Enumerable.Range(0, 139).Select(k => k % 7 * 0.3)];
        var gram = Stale(order);
        Simd.Of(bits).WeightedGram(Ours(x), [.. Enumerable.Range(0, 139)], weights, gram);
        AssertLower((x * Matrix<double>.Build.DiagonalOfDiagonalArray(weights)).TransposeAndMultiply(x), gram);
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void Cholesky_and_its_solves_agree_with_MathNet(int bits, int order)
    {
        var (simd, a, rhs) = (Simd.Of(bits), Correlations(order), Normal(order, 1).Column(0));
        var (factor, v, expected) = (Ours(a), VectorOf(rhs), a.Cholesky());
        Assert.True(simd.Cholesky(factor, 0));
        AssertLower(expected.Factor, factor);
        simd.SolveLower(factor, v);
        AssertClose(rhs, expected.Factor * Vector<double>.Build.Dense(v.Span.ToArray()), 1e-12);
        simd.SolveUpper(factor, v);
        AssertClose(expected.Solve(rhs), v.Span.ToArray(), 1e-11);
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void Cholesky_refuses_a_matrix_that_is_not_positive(int bits, int order)
    {
        var a = Ours(Correlations(order));
        a[order - 1, order - 1] = -1;
        Assert.False(Simd.Of(bits).Cholesky(a, 0));
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void A_downdated_factor_is_that_of_the_smaller_matrix(int bits, int order)
    {
        var (simd, a) = (Simd.Of(bits), Correlations(order + 3));
        var factor = Ours(a);
        simd.Cholesky(factor, 0);
        foreach (var index in new[] { order / 2, 0, order })
        {
            simd.RemoveFromFactor(factor, index, new(Matrix.Zeros(order + 3, 1)));
            a = a.RemoveRow(index).RemoveColumn(index);
            factor = factor.Corner(a.RowCount, a.RowCount);
        }

        var v = VectorOf(a.RowSums());
        simd.SolveLower(factor, v);
        simd.SolveUpper(factor, v);
        AssertLower(a.Cholesky().Factor, factor);
        AssertClose(Enumerable.Repeat(1.0, order), v.Span.ToArray(), 1e-11);
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void Products_with_vectors_agree_with_MathNet(int bits, int order)
    {
        var (x, v) = (Normal(order + 3, order), Normal(order + 3, 1).Column(0));
        int[] columns = [.. Enumerable.Range(0, order)];
        var weights = Vector<double>.Build.Dense(order, j => j % 5 == 4 ? 0 : j + 1);
        var (dots, sum) = (new double[order], VectorOf(v));
        Simd.Of(bits).Dots(Ours(x), columns, sum, dots);
        Simd.Of(bits).AddColumns(Ours(x), columns, weights.ToArray(), -2, sum);
        AssertClose(x.TransposeThisAndMultiply(v), dots, 1e-13);
        AssertClose(v - (2 * x * weights), sum.Span.ToArray(), 1e-13);
    }

    [Theory]
    [MemberData(nameof(WidthsAndOrders))]
    public void Both_sweeps_are_soft_thresholding_in_order(int bits, int order)
    {
        const double Lambda = 0.4;
        using var workspace = new Workspace();
        var (gram, c) = (Correlations(order), Normal(order, 1).Column(0) + 1);
        Coordinates State() => new(workspace.Vector(order), VectorOf(c), VectorOf(Enumerable.Repeat(Lambda, order)));
        var (square, triangular, falls, triangle) = (State(), State(), workspace.Vector(order), new TiledTriangle(workspace));
        gram.ToRowArrays().ToList().ForEach(row => triangle.Append(row));
        var b = Vector<double>.Build.Dense(order);
        for (var sweep = 0; sweep < 3; sweep++)
        {
            var before = b.Clone();
            for (var j = 0; j < order; j++)
            {
                var z = c[j] - (gram.Row(j) * b) + b[j];
                b[j] = Math.Sign(z) * Math.Max(Math.Abs(z) - Lambda, 0);
            }

            var largest = 0.0;
            Assert.Equal(order, Simd.Of(bits).Sweep(Ours(gram), [.. Enumerable.Range(0, order)], in square, 0, ref largest));
            Assert.Equal((b - before).AbsoluteMaximum(), Math.Sqrt(largest), 1e-11);
            Assert.Equal(Math.Sqrt(largest), Math.Sqrt(Simd.Of(bits).SweepTriangle(triangle, in triangular, falls)), 1e-11);
            AssertClose(b, square.B.Span.ToArray(), 1e-11);
            AssertClose(b, triangular.B.Span.ToArray(), 1e-11);
        }
    }

    private static Matrix<double> Normal(int rows, int columns)
    {
        var random = new RandomStream((ulong)((1000 * rows) + columns));
        return Matrix<double>.Build.Dense(rows, columns, (_, _) => random.Normal());
    }

    private static Matrix<double> Correlations(int order)
    {
        var z = Normal(order, 1).Column(0).Map(value => 0.9 * Math.Tanh(value));
        return Matrix<double>.Build.Dense(order, order, (i, j) => i == j ? 1 : z[i] * z[j]);
    }

    private static Matrix Ours(Matrix<double> matrix) => MatrixOf(matrix.RowCount, matrix.ColumnCount, matrix.At);

    private static AlignedVector VectorOf(IEnumerable<double> values) => new Workspace().CopyOf([.. values]);

    private static Matrix Stale(int order) => MatrixOf(order, order, (_, _) => double.NaN);

    private static void AssertLower(Matrix<double> expected, Matrix actual)
    {
        var entries = Enumerable.Range(0, actual.Rows).SelectMany(i => Enumerable.Range(0, i + 1).Select(j => (i, j))).ToList();
        AssertClose(entries.Select(e => expected[e.i, e.j]), entries.Select(e => actual[e.i, e.j]), 1e-12);
    }
}
