namespace Slog.Solvers.Running;

/// <summary>A solver in this library. It only iterates: the clock, the stop rule and the limits are the same for all.</summary>
internal abstract class IterativeSolver : SolverDefinition
{
    /// <summary>Whether it claims to end at the optimum. Such a run has converged only if that is verified.</summary>
    public virtual bool IsExact => false;

    /// <summary>Yields after each iteration. It ends only when its own rule says so, or when it can move no further.</summary>
    public abstract IEnumerable<IIterate> Iterate(Run run);

    public sealed override SolveOutcome Solve(SolveRequest request, CancellationToken cancellation) => Driver.Solve(this, request, cancellation);
}
