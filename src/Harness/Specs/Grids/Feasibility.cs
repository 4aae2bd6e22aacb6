using Slog.Harness.Specs.Keys;
using Slog.Solvers.Problems;

namespace Slog.Harness.Specs.Grids;

/// <summary>Why parts that are each sound cannot be run together; null if they can.</summary>
internal static class Feasibility
{
    public static string? Fault(PenaltyChoice penalty) => penalty switch
    {
        { Kind: PenaltyKinds.GroupLasso, Lambda2: > 0 } => "'groups' and 'lambda2' cannot be combined; put each in one of the 'cases'",
        { Kind: not PenaltyKinds.Lasso, Sparsity: not null } => $"'s' is defined for the lasso only; give the {NameOf(penalty.Kind)} a 'lambda_ratio' or a 'lambda'",
        _ => null,
    };

    public static string? Fault(PenaltyChoice penalty, SolverEntry entry, Vocabulary vocabulary) => entry.Solver.Penalties.HasFlag(penalty.Kind)
        ? null
        : $"{entry.Solver.Name} cannot solve the {NameOf(penalty.Kind)}; use 'exclude' or 'cases' to keep them apart, or take one that can: "
            + string.Join(", ", vocabulary.Solvers.Where(solver => solver.Penalties.HasFlag(penalty.Kind)).Select(solver => solver.Name));

    public static string? Fault(PenaltyChoice penalty, int n, int p, int? folds)
    {
        if (folds is { } count && (count > n || TrainingRows(n, count)[0] < 2))
        {
            return $"{count} folds are too many for {n} rows; each fold needs a row to test on and two to train on";
        }

        foreach (var rows in folds is null ? [n] : TrainingRows(n, folds.Value))
        {
            if (penalty.Sparsity is { } s && PenaltyRule.Nonzeros(s, rows, p) is var nonzeros && nonzeros >= rows)
            {
                return $"s = {Numerals.Text(s)} asks for {nonzeros} nonzeros, but centred data with {rows} {(folds is null ? "" : "training ")}rows allow at most {rows - 1}; raise 's' or give a 'lambda_ratio'";
            }
        }

        return null;
    }

    public static string NameOf(PenaltyKinds kind) => kind switch
    {
        PenaltyKinds.ElasticNet => "elastic net",
        PenaltyKinds.GroupLasso => "group lasso",
        _ => "lasso",
    };

    private static int[] TrainingRows(int n, int folds) => [n - (((n - 1) / folds) + 1), n - (n / folds)];
}
