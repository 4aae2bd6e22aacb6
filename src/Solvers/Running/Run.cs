using Slog.Solvers.Kernels;
using Slog.Solvers.Options;
using Slog.Solvers.Problems;

namespace Slog.Solvers.Running;

/// <summary>What a solver is given. It never sees the reference solution.</summary>
/// <param name="Problem">What to minimise.</param>
/// <param name="Settings">Its options.</param>
/// <param name="Start">The starting coefficients, its own to overwrite.</param>
/// <param name="Workspace">Memory that lasts until the run ends.</param>
internal sealed record Run(Problem Problem, Settings Settings, double[] Start, Workspace Workspace)
{
    public Design Design => Problem.Design;

    public ulong Seed { get; init; }

    /// <summary>The number of blocks that the data's generator made, if any.</summary>
    public int? Blocks { get; init; }

    /// <summary>The solution's nonzeros, or else the most it can have, for the methods that must be told.</summary>
    public int ExpectedNonzeros { get; init; }
}
