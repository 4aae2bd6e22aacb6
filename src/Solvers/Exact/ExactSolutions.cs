using System.Globalization;
using Slog.Solvers.Algebra;
using Slog.Solvers.Problems;

namespace Slog.Solvers.Exact;

/// <summary>Verified solutions on one data set, which share one lasso path. Safe for several threads.</summary>
internal sealed class ExactSolutions(Design design)
{
    private readonly Lazy<LassoPath> lassoPath = new(() => new(design));

    public static long MemoryEstimate(int n, int p)
    {
        var order = Math.Min(n, p) + 16L;
        return GramColumns.MemoryEstimate(p, Math.Min(p, 3L * n)) + (80 * order * order) + (8 * order * n) + (256L * (n + p));
    }

    /// <summary>
    /// What each exact solve may take besides, under the other penalties. Their solutions can use any number of columns,
    /// so this is a bound only for those that use up to 8,192.
    /// </summary>
    public static long ExtraMemoryEstimate(int p, PenaltyKinds kind) => kind == PenaltyKinds.Lasso ? 0 : 20L * Math.Min(p, 8192) * Math.Min(p, 8192);

    /// <summary>Poses the problem that the rule asks for, without solving it.</summary>
    /// <exception cref="UnsolvableException">The sparsity cannot be reached.</exception>
    public Problem Pose(PenaltyRule rule, CancellationToken cancellation)
    {
        var problem = new Problem(design, rule.Value, rule.Lambda2, rule.Groups);
        return rule.Scale switch
        {
            PenaltyScale.Lambda => problem,
            PenaltyScale.LambdaRatio => problem with { Lambda = rule.Value * problem.DualNorm(design.Xty) },
            _ when problem.Kind != PenaltyKinds.Lasso => throw new UnsolvableException("s is defined for the lasso only"),
            _ => problem with
            {
                Lambda = OnPath(path => path.LambdaWith(PenaltyRule.Nonzeros(rule.Value, design.N, design.P), rule.Scale == PenaltyScale.SparsityAtMidpoint, cancellation)),
            },
        };
    }

    /// <exception cref="UnsolvableException">The sparsity cannot be reached, or the solution cannot be verified.</exception>
    public Reference Resolve(PenaltyRule rule, CancellationToken cancellation)
    {
        var problem = Pose(rule, cancellation);
        var guess = problem.Kind == PenaltyKinds.Lasso ? OnPath(path => path.At(problem.Lambda, cancellation)) : new double[design.P];
        var optimum = Optimum.From(problem, guess, cancellation);
        return optimum.IsVerified
            ? new(problem, optimum.Coefficients, Uniqueness.Holds(problem, optimum.Coefficients))
            : throw new UnsolvableException(string.Create(
                CultureInfo.InvariantCulture,
                $"no solution at λ = {problem.Lambda:G6} could be verified: the KKT violation stays at {optimum.Kkt:G2}, since λ is too small or the columns too nearly dependent for double precision"));
    }

    private T OnPath<T>(Func<LassoPath, T> read)
    {
        lock (lassoPath)
        {
            return read(lassoPath.Value);
        }
    }
}
