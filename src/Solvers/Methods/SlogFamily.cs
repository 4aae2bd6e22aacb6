using Slog.Solvers.Algebra;
using Slog.Solvers.Options;
using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>A solver whose iteration is a weighted ridge regression.</summary>
internal abstract class SlogFamily : IterativeSolver
{
    public static readonly ChoiceOption Form =
        new("form", "The linear system of a step: primal (one equation a live column), dual (one a row), or auto for the cheaper.", "auto", "primal", "dual");

    public static readonly NumberOption Theta =
        new("theta", "A coefficient is dropped for good once its size is at most this, in the units of y.", 1e-13) { AtLeast = 0 };

    public override long MemoryEstimate(int n, int p, Settings settings) => WeightedRidge.MemoryEstimate(n, p, FormOf(settings));

    protected static RidgeForm FormOf(Settings settings) =>
        settings.Get(Form) switch { "primal" => RidgeForm.Primal, "dual" => RidgeForm.Dual, _ => RidgeForm.Auto };
}
