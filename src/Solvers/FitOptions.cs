namespace Slog.Solvers;

/// <summary>How a fit is computed. No choice here changes the optimum.</summary>
public sealed class FitOptions
{
    /// <summary>The solver that gets near the optimum, such as <c>rslog</c>, <c>cd</c> or <c>lars</c>; null for the fastest.</summary>
    public string? Solver { get; init; }

    /// <summary>Called after each of the solver's iterations, with its number from 1 and the slopes in the data's own units.</summary>
    public Action<long, IReadOnlyList<double>>? OnIteration { get; init; }

    /// <summary>Ends the fit, within an iteration, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
