using System.Numerics.Tensors;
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
        var sizes = new double[run.Design.P];
        var epsilon = 1.0;
        while (true)
        {
            foreach (var j in slog.Ridge.Live)
            {
                slog.Sizes[j] = Math.Sqrt((slog.Coefficients[j] * slog.Coefficients[j]) + (epsilon * epsilon));
            }

            slog.StepWithSizes();
            TensorPrimitives.Abs(slog.Coefficients, sizes);
            Array.Sort(sizes);
            epsilon = h < sizes.Length ? Math.Min(epsilon, alpha * sizes[^(h + 1)]) : 0;
            yield return slog;
        }
    }
}
