using Slog.Solvers.Algebra;
using Slog.Solvers.Descent;
using Slog.Solvers.Options;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>b_j ← soft(x_jᵀr + n·b_j, λ)/(n + λ₂) for j = 1, …, p; an iteration is one such sweep.</summary>
internal sealed class CoordinateDescent : IterativeSolver
{
    public override string Name => "cd";

    public override string Summary => "Cyclic coordinate descent at the one λ, by whole groups for the group lasso.";

    public override PenaltyKinds Penalties => PenaltyKinds.Lasso | PenaltyKinds.ElasticNet | PenaltyKinds.GroupLasso;

    public override long MemoryEstimate(int n, int p, Settings settings) => GramColumns.MemoryEstimate(p, Math.Min(p, 4L * n)) + (128L * (n + p));

    public override IEnumerable<IIterate> Iterate(Run run) => run.Problem.Groups is { } groups ? ByGroup(run, groups) : ByCoordinate(run);

    private static IEnumerable<IIterate> ByCoordinate(Run run)
    {
        // Covariance updates make the same sweeps faster, once few columns move and the run is long enough to repay their Gram matrix.
        var early = new ResidualDescent(run.Problem, run.Start, run.Workspace);
        int sweeps = 0, nonzeros;
        do
        {
            nonzeros = early.Sweep();
            yield return early;
        }
        while (++sweeps < Math.Min(nonzeros, run.Design.P / 10) || nonzeros > 2 * run.Design.N);

        var late = new CovarianceDescent(run.Problem, early.Coefficients, run.Workspace);
        late.Gram.Expect(nonzeros);
        for (var sweep = 1L; ; sweep++)
        {
            if (sweep % 16 == 0)
            {
                late.ForgetFarStart();
            }

            late.Sweep();
            yield return late;
        }
    }

    private static IEnumerable<IIterate> ByGroup(Run run, Groups groups)
    {
        var descent = new GroupDescent(run.Problem, groups, run.Start, run.Workspace);
        while (true)
        {
            descent.Sweep();
            yield return descent;
        }
    }
}
