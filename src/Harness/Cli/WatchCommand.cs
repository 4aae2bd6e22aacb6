using System.CommandLine;
using Slog.Harness.Outside;

namespace Slog.Harness.Cli;

/// <summary>The command that slog itself starts beside outside solvers.</summary>
internal static class WatchCommand
{
    public static Command Create()
    {
        var command = new Command(Watchdog.CommandName) { Hidden = true };
        command.SetAction(_ => Watchdog.Watch(Console.In));
        return command;
    }
}
