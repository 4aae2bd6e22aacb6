using Slog.Solvers.Options;
using Slog.Solvers.Running;

namespace Slog.Harness.Tests.Running;

/// <summary>A solver that does what a test says, and then answers with half the exact solution.</summary>
internal sealed class ScriptedSolver(Action<SolveRequest> script) : SolverDefinition
{
    public override string Name => "scripted";

    public override string Summary => "For tests.";

    public string Version { get; init; } = "1";

    public long Bytes { get; init; }

    public override string Revision(Settings settings) => Version;

    public override long MemoryEstimate(int n, int p, Settings settings) => Bytes;

    public override SolveOutcome Solve(SolveRequest request, CancellationToken cancellation)
    {
        script(request);
        return new(RunStatus.Converged, 1, 0, [.. request.Reference!.Coefficients.Select(value => value / 2)]);
    }
}
