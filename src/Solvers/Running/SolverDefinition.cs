using Slog.Solvers.Options;
using Slog.Solvers.Problems;

namespace Slog.Solvers.Running;

/// <summary>A solver as specs know it: its name, its options, and how to run it once.</summary>
internal abstract class SolverDefinition
{
    /// <summary>The name in a spec.</summary>
    public abstract string Name { get; }

    /// <summary>One line for <c>slog solvers</c>.</summary>
    public abstract string Summary { get; }

    public virtual IReadOnlyList<Option> Options => [];

    public virtual PenaltyKinds Penalties => PenaltyKinds.Lasso;

    /// <summary>Whether it starts and ends by its own rule, and so takes no start and no stop.</summary>
    public virtual bool HasOwnRule => false;

    /// <summary>Whether it begins at the start that a spec gives.</summary>
    public virtual bool TakesStart => !HasOwnRule;

    /// <summary>Whether its iterates depend on random draws of its own.</summary>
    public virtual bool IsRandom => false;

    /// <summary>Part of a run's identity. Raise it whenever the solver's results change.</summary>
    public virtual string Revision(Settings settings) => "1";

    /// <summary>An upper estimate of the bytes that one run takes, beyond the data.</summary>
    public virtual long MemoryEstimate(int n, int p, Settings settings)
    {
        var order = Math.Min(n, p) + 16L;
        return sizeof(double) * ((3L * (n + 16) * (p + 16)) + (4 * order * order));
    }

    /// <summary>
    /// Runs once, on the calling thread. A limit or a numerical failure is an outcome; only cancellation throws.
    /// </summary>
    public abstract SolveOutcome Solve(SolveRequest request, CancellationToken cancellation);
}
