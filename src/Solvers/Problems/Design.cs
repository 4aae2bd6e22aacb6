using System.Numerics.Tensors;
using Slog.Solvers.Kernels;

namespace Slog.Solvers.Problems;

/// <summary>Standardised data: y centred, and each column of X centred with Σx² = n. A constant column is all zeros.</summary>
internal sealed class Design
{
    // A spread within a few units in the last place of the values themselves is round-off.
    private const double RoundOff = 4 * 2.220446049250313e-16;

    private readonly double[] means;
    private readonly double[] scales;
    private readonly double responseMean;

    private Design(Matrix x, double[] y, double[] means, double[] scales, double responseMean)
    {
        X = x;
        Y = y;
        this.means = means;
        this.scales = scales;
        this.responseMean = responseMean;
        Columns = [.. Enumerable.Range(0, P)];
        Scale = y.AsSpan().ContainsAnyExcept(0) ? TensorPrimitives.Norm<double>(y) / Math.Sqrt(N) : 1;
        using var workspace = new Workspace();
        Xty = new double[P];
        Simd.Widest.Dots(x, Columns, workspace.CopyOf(y), Xty);
        for (var j = 0; j < P; j++)
        {
            Xty[j] = Math.Abs(Xty[j]) <= RoundOff * N * Scale ? 0 : Xty[j];
        }

        LambdaMax = Gauge.LargestMagnitude(Xty);
    }

    public Matrix X { get; }

    public double[] Y { get; }

    public int N => X.Rows;

    public int P => X.Columns;

    /// <summary>Xᵀy with round-off made zero, for starts and penalties. A timed solver computes its own.</summary>
    public double[] Xty { get; }

    /// <summary>max|Xᵀy|, the smallest λ at which the lasso solution is zero.</summary>
    public double LambdaMax { get; }

    /// <summary>0, …, p − 1, for kernels that take a list of columns.</summary>
    public int[] Columns { get; }

    /// <summary>The root mean square of y, or 1 if that is zero: the size of a large coefficient.</summary>
    public double Scale { get; }

    /// <summary>Copies and standardises finite data.</summary>
    public static Design Standardise(Matrix rawX, ReadOnlySpan<double> rawY)
    {
        var x = Matrix.Zeros(rawX.Rows, rawX.Columns);
        var means = new double[x.Columns];
        var scales = new double[x.Columns];
        for (var j = 0; j < x.Columns; j++)
        {
            var column = x.Column(j);
            (means[j], scales[j]) = Centre(rawX.Column(j), column);
            if (scales[j] > 0)
            {
                TensorPrimitives.Divide(column, scales[j], column);
            }
        }

        var y = new double[rawY.Length];
        return new(x, y, means, scales, Centre(rawY, y).Mean);
    }

    public bool IsConstant(int column) => scales[column] == 0;

    /// <summary>The intercept and slopes, in the data's own units, of standardised coefficients.</summary>
    public (double Intercept, double[] Slopes) ToOriginalScale(ReadOnlySpan<double> b)
    {
        var slopes = new double[P];
        for (var j = 0; j < P; j++)
        {
            slopes[j] = IsConstant(j) || b[j] == 0 ? 0 : b[j] / scales[j];
        }

        return (responseMean - TensorPrimitives.Dot<double>(slopes, means), slopes);
    }

    /// <summary>Neighbouring columns as a design of their own, with the same response.</summary>
    public Design ColumnRange(int first, int count) =>
        new(X.ColumnRange(first, count), Y, means[first..(first + count)], scales[first..(first + count)], responseMean);

    /// <summary>The same X, with y in other units.</summary>
    public Design WithResponseTimes(double factor) => new(X, [.. Y.Select(value => value * factor)], means, scales, responseMean * factor);

    private static (double Mean, double Spread) Centre(ReadOnlySpan<double> raw, Span<double> centred)
    {
        // The second pass removes the first mean's rounding error, which matters under a large offset.
        var mean = TensorPrimitives.Sum(raw) / raw.Length;
        TensorPrimitives.Subtract(raw, mean, centred);
        var remainder = TensorPrimitives.Sum<double>(centred) / raw.Length;
        TensorPrimitives.Subtract(centred, remainder, centred);
        mean += remainder;

        var largest = Gauge.LargestMagnitude(centred);
        if (largest <= RoundOff * Math.Abs(mean))
        {
            centred.Clear();
            return (mean, 0);
        }

        // Squares of the ratios neither overflow nor vanish, whatever the units.
        var squares = 0.0;
        foreach (var value in centred)
        {
            squares += value / largest * (value / largest);
        }

        return (mean, largest * Math.Sqrt(squares / raw.Length));
    }
}
