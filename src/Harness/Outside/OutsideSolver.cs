using Slog.Harness.Specs.Grids;
using Slog.Solvers.Options;
using Slog.Solvers.Running;

namespace Slog.Harness.Outside;

/// <summary>A solver that runs in another process. It warms itself up, and keeps no trace.</summary>
internal abstract class OutsideSolver : SolverDefinition
{
    // An interpreter with its numerical libraries loaded.
    private const long InterpreterBytes = 250L << 20;

    public sealed override bool HasOwnRule => true;

    /// <summary>The program's own account of its version, for the manifest.</summary>
    public virtual string Version(Settings settings) => ProgramFor(settings).Version ?? "unavailable";

    public override string Revision(Settings settings) => $"{base.Revision(settings)} {Version(settings)}";

    public override long MemoryEstimate(int n, int p, Settings settings) => InterpreterBytes + base.MemoryEstimate(n, p, settings);

    public sealed override SolveOutcome Solve(SolveRequest request, CancellationToken cancellation)
    {
        try
        {
            return ProgramFor(request.Settings).Solve(request, Arguments(request.Settings), cancellation);
        }
        catch (OutsideException error)
        {
            return new(RunStatus.Failed, null, 0, null, $"{Subject(request.Settings)} {error.Message}");
        }
    }

    /// <summary>A script that comes with the tool.</summary>
    protected static Lazy<OutsideProgram> Bundled(string name) => new(() => OutsideProgram.Of(Path.Combine(AppContext.BaseDirectory, "scripts", name)));

    protected abstract OutsideProgram ProgramFor(Settings settings);

    /// <summary>How messages name the program.</summary>
    protected virtual string Subject(Settings settings) => Name;

    /// <summary>The text that goes with each request.</summary>
    protected virtual string Arguments(Settings settings) =>
        string.Join(' ', Options.Select(option => $"{option.Name}={Parameters.Text(settings.ValueOf(option)!)}").Prepend($"solver={Name}"));
}
