namespace Slog.Solvers.Running;

/// <summary>What a solver shows of itself between two iterations.</summary>
internal interface IIterate
{
    ReadOnlySpan<double> Coefficients { get; }

    /// <summary>Whether it is on its way to something else than the solution, so that coming to rest means nothing.</summary>
    bool IsPreliminary => false;

    /// <summary>How many coefficients have been set to zero for good.</summary>
    int DroppedCount => 0;

    bool IsDropped(int column) => false;
}
