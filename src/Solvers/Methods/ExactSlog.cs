using Slog.Solvers.Algebra;
using Slog.Solvers.Exact;
using Slog.Solvers.Options;
using Slog.Solvers.Problems;
using Slog.Solvers.Reweighting;
using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>
/// Active-set rounds from zero while the solution looks sparse. If it does not, a few rSLOG steps find the support nearly,
/// and the rounds finish from there. An iteration is one step or one round.
/// </summary>
internal sealed class ExactSlog : IterativeSolver
{
    public static double[] Tune = [0.25, 12, 1e-3, 1.0, 0.9];

    public override string Name => "xslog";

    public override string Summary => "A few rSLOG steps and then active-set steps, which end at the exact solution.";

    public override PenaltyKinds Penalties => PenaltyKinds.Lasso | PenaltyKinds.ElasticNet;

    public override bool HasOwnRule => true;

    public override long MemoryEstimate(int n, int p, Settings settings) => 3 * WeightedRidge.MemoryEstimate(n, p, RidgeForm.Auto);

    public override IEnumerable<IIterate> Iterate(Run run)
    {
        var (problem, design) = (run.Problem, run.Design);
        var set = new ActiveSet(problem, run.Workspace);
        while (!set.IsFinished && set.Count < Tune[0] * Math.Min(design.N, design.P))
        {
            set.Round();
            yield return set;
        }

        if (!set.IsFinished)
        {
            var slog = SlogIteration.Nudged(run, RidgeForm.Auto);
            for (var step = 0; step < Tune[1]; step++)
            {
                slog.Step();
                slog.DropUpTo(Tune[2] * Gauge.LargestMagnitude(slog.Coefficients));
                yield return slog;
            }

            set = ActiveSet.From(problem, slog.Coefficients, run.Workspace, slog.Ridge);
        }

        while (!set.IsFinished)
        {
            set.Round();
            yield return set;
        }
    }
}
