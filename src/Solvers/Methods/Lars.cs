using Slog.Solvers.Exact;
using Slog.Solvers.Options;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>The homotopy, stopped at λ; an iteration ends where a column enters or leaves.</summary>
internal sealed class Lars : IterativeSolver
{
    public override string Name => "lars";

    public override string Summary => "Least angle regression with drops: follows the exact path from λ_max to λ.";

    public override PenaltyKinds Penalties => PenaltyKinds.Lasso | PenaltyKinds.ElasticNet;

    public override bool HasOwnRule => true;

    public override bool IsExact => true;

    public override long MemoryEstimate(int n, int p, Settings settings) => ExactSolutions.MemoryEstimate(n, p);

    public override IEnumerable<IIterate> Iterate(Run run)
    {
        var homotopy = new Homotopy(run.Problem, run.Workspace);
        while (homotopy.Lambda > run.Problem.Lambda)
        {
            homotopy.Step(run.Problem.Lambda);
            yield return homotopy;
        }
    }
}
