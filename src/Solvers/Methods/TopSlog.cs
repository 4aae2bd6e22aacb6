using System.Numerics.Tensors;
using Slog.Solvers.Options;
using Slog.Solvers.Reweighting;
using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>SLOG that is cut down once, by rank instead of by a threshold.</summary>
internal sealed class TopSlog : SlogFamily
{
    private static readonly IntegerOption Steps = new("steps", "The SLOG steps on all columns.", 20) { AtLeast = 1 };
    private static readonly IntegerOption Keep =
        new("keep", "The coefficients kept after those steps; twice the exact solution's nonzeros unless given.") { AtLeast = 1 };

    public override string Name => "slog-top";

    public override string Summary => "A few SLOG steps, and then SLOG on the largest coefficients only.";

    public override IReadOnlyList<Option> Options => [Steps, Keep, Form];

    public override IEnumerable<IIterate> Iterate(Run run)
    {
        var steps = run.Settings.Get(Steps);
        var keep = run.Settings.TryGet(Keep, out var given) ? (int)given : 2 * run.ExpectedNonzeros;
        var slog = SlogIteration.Nudged(run, FormOf(run.Settings));
        var sizes = new double[run.Design.P];
        for (var step = 1L; ; step++)
        {
            slog.Step();
            if (step == steps && keep < sizes.Length)
            {
                // Coefficients tied with the last one kept stay too.
                TensorPrimitives.Abs(slog.Coefficients, sizes);
                Array.Sort(sizes);
                slog.DropUpTo(keep == 0 ? sizes[^1] : Math.BitDecrement(sizes[^keep]));
            }

            yield return slog;
        }
    }
}
