using Slog.Solvers.Options;
using Slog.Solvers.Reweighting;
using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>b ← (XᵀX + λ·diag((b_j² + ε²)^−½))⁻¹Xᵀy, then ε ← min(ε, α·the (h + 1)th largest |b_j|), from b = 0 and ε = 1.</summary>
internal sealed class Lai : SlogFamily
{
    private static readonly NumberOption Alpha = new("alpha", "How closely ε follows the largest coefficient beyond the first h.", 0.5) { Above = 0, AtMost = 1 };
    private static readonly IntegerOption H = new("h", "The guess at the number of nonzeros; the exact solution's plus 10 unless given.");

    public override string Name => "lai";

    public override string Summary => "Lai, Xu and Yin's smoothed reweighted least squares, which starts from zero.";

    public override IReadOnlyList<Option> Options => [Alpha, H, Form];

    public override bool TakesStart => false;

    public override IEnumerable<IIterate> Iterate(Run run)
    {
        var alpha = run.Settings.Get(Alpha);
        var h = run.Settings.TryGet(H, out var given) ? (int)given : run.ExpectedNonzeros + 10;
        var slog = new SlogIteration(run, FormOf(run.Settings));
        int[] ranking = [.. run.Design.Columns];
        var epsilon = 1.0;
        while (true)
        {
            foreach (var j in slog.Ridge.Live)
            {
                slog.Sizes[j] = Math.Sqrt((slog.Coefficients[j] * slog.Coefficients[j]) + (epsilon * epsilon));
            }

            slog.StepWithSizes();
            epsilon = h < ranking.Length ? Math.Min(epsilon, alpha * SizeAtRank(slog.Coefficients, ranking, h)) : 0;
            yield return slog;
        }
    }

    // The ranking hardly changes between steps, so insertion mends it in about one pass.
    private static double SizeAtRank(ReadOnlySpan<double> b, int[] ranking, int rank)
    {
        for (var k = 1; k < ranking.Length; k++)
        {
            for (var i = k; i > 0 && Math.Abs(b[ranking[i]]) > Math.Abs(b[ranking[i - 1]]); i--)
            {
                (ranking[i], ranking[i - 1]) = (ranking[i - 1], ranking[i]);
            }
        }

        return Math.Abs(b[ranking[rank]]);
    }
}
