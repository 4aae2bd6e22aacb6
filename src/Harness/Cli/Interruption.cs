using System.Diagnostics;
using System.Runtime.InteropServices;
using Slog.Harness.Outside;

namespace Slog.Harness.Cli;

/// <summary>Ctrl-C, SIGTERM and a closed terminal. They end the process at once, unless a command has results to draw first.</summary>
internal sealed class Interruption : IDisposable
{
    // SIGXFSZ, which has this number on Linux and macOS.
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    // Launchers pass on a Ctrl-C that the process has already had from the terminal.
    private static readonly TimeSpan Echo = TimeSpan.FromMilliseconds(200);
    private static readonly CancellationTokenSource Requested = new();
    private static volatile bool isDeferred;

    private readonly List<PosixSignalRegistration> registrations;
    private long firstAt;

    private Interruption()
    {
        registrations = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, Handle))];
        if (!OperatingSystem.IsWindows())
        {
            // The write then fails as on a full disk, instead of killing the process.
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, context => context.Cancel = true));
        }
    }

    public static Interruption Watch() => new();

    /// <summary>From now on a signal only cancels the token, and it takes a second Ctrl-C to end the process.</summary>
    public static CancellationToken Defer()
    {
        isDeferred = true;
        return Requested.Token;
    }

    public void Dispose()
    {
        OutsideSolvers.StopAll();
        registrations.ForEach(registration => registration.Dispose());
    }

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = true;
        Interlocked.CompareExchange(ref firstAt, Stopwatch.GetTimestamp(), 0);
        if (!isDeferred || (context.Signal == PosixSignal.SIGINT && Stopwatch.GetElapsedTime(firstAt) > Echo))
        {
            OutsideSolvers.StopAll();
            Environment.Exit(ExitStatus.Interrupted);
        }

        Requested.Cancel();
    }
}
