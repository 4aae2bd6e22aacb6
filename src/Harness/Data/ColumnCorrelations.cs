using System.Numerics.Tensors;
using MathNet.Numerics.Statistics;
using Slog.Solvers.Problems;
using Slog.Solvers.Sampling;

namespace Slog.Harness.Data;

/// <summary>Summarises the absolute correlations between pairs of columns that are not constant.</summary>
internal static class ColumnCorrelations
{
    /// <summary>With more pairs than this, a random sample of this size stands for them.</summary>
    private const int MostPairs = 2_000_000;

    /// <summary>Both values are NaN where there is no pair.</summary>
    public static (double Median, double ShareAbove90) Of(Design design)
    {
        int[] columns = [.. Enumerable.Range(0, design.P).Where(j => !design.IsConstant(j))];
        double[] sizes =
        [
            .. Pairs(columns.Length).Select(pair =>
                Math.Abs(TensorPrimitives.Dot<double>(design.X.Column(columns[pair.First]), design.X.Column(columns[pair.Second]))) / design.N),
        ];
        return (ArrayStatistics.MedianInplace(sizes), (double)sizes.Count(size => size > 0.9) / sizes.Length);
    }

    private static IEnumerable<(int First, int Second)> Pairs(int count)
    {
        if ((long)count * (count - 1) / 2 <= MostPairs)
        {
            return Enumerable.Range(0, count).SelectMany(first => Enumerable.Range(0, first).Select(second => (first, second)));
        }

        var random = new RandomStream(0);
        return Enumerable.Range(0, MostPairs).Select(_ => random.Index(count)).Select(first => (first, (first + 1 + random.Index(count - 1)) % count));
    }
}
