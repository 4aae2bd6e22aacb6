using CsCheck;
using Slog.Solvers.Problems;
using Slog.Solvers.Sampling;

namespace Slog.Solvers.Tests;

/// <summary>Small designs full of ties and dependent columns, in units from 1e-18 to 1e14.</summary>
internal static class DegenerateData
{
    private static readonly double[] Scales = [1, 1, 1, 1e-18, 1e14];
    private static readonly double[] Ratios = [0, 1e-3, 0.01, 0.1, 0.25, 1 / 3.0, 0.5, 0.75, 1, 2];

    public static Gen<Design> Designs { get; } = Gen.ULong.Select(seed => Make(new RandomStream(seed)));

    public static Gen<Problem> Problems { get; } = Gen.Select(Designs, Gen.Int[0, Ratios.Length - 1], (design, k) => new Problem(design, Ratios[k] * design.LambdaMax));

    private static Design Make(RandomStream random)
    {
        var kind = random.Index(5);
        var n = kind == 0 ? 2 << random.Index(5) : 2 + random.Index(random.Index(2) == 0 ? 6 : 30);
        var levels = 2 + random.Index(5);
        double[] Column(Func<int, double> entry) => [.. Enumerable.Range(0, n).Select(entry)];
        var columns = Enumerable.Range(0, kind == 3 ? levels : 1 + random.Index(random.Index(2) == 0 ? 6 : 40)).Select(j => Column(i => kind switch
        {
            0 => int.PopCount(i & (j + 1)) % 2,
            1 => random.Index(2),
            2 => random.Index(3) - 1,
            3 => i % levels == j ? 1 : 0,
            _ => random.Normal(),
        })).ToList();
        for (var extra = random.Index(6); extra > 0; extra--)
        {
            var (a, b, change) = (columns[random.Index(columns.Count)], columns[random.Index(columns.Count)], random.Index(5));
            columns.Insert(random.Index(columns.Count + 1), Column(i => change switch { 0 => a[i], 1 => -a[i], 2 => a[i] + b[i], 3 => a[i] - b[i], _ => 0.1 }));
        }

        var (weights, response) = (columns.Select(_ => random.Index(3) - 1).ToArray(), random.Index(8));
        var y = Column(i => response switch
        {
            0 => 4.2,
            1 or 2 => random.Index(3),
            3 => random.Normal(),
            4 => columns.Sum(column => column[i]),
            _ => columns.Zip(weights, (column, weight) => column[i] * weight).Sum(),
        });
        var copies = random.Index(4) == 0 ? 2 : 1;
        var (scales, yScale) = (columns.Select(_ => Scales[random.Index(Scales.Length)]).ToArray(), Scales[random.Index(Scales.Length)]);
        var x = Samples.MatrixOf(copies * n, columns.Count, (i, j) => columns[j][i % n] * scales[j]);
        return Design.Standardise(x, [.. Enumerable.Range(0, copies * n).Select(i => y[i % n] * yScale)]);
    }
}
