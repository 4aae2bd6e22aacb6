using System.CommandLine;
using System.Text;
using Slog.Harness.Specs;
using Slog.Solvers.Problems;

namespace Slog.Harness.Cli;

/// <summary>The commands, and the one place where an error becomes a message and an exit status.</summary>
internal static class CommandLine
{
    private const string DebugVariable = "SLOG_DEBUG";

    public static int Run(string[] arguments)
    {
        try
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            using var signals = Interruption.Watch();
            return Invoke(arguments);
        }
        catch (Exception error)
        {
            return Explain(error);
        }
    }

    /// <summary>Tells the user what went wrong, and gives the exit status for it.</summary>
    public static int Explain(Exception error)
    {
        var (status, message) = error switch
        {
            InputException or UnsolvableException => (ExitStatus.BadInput, error.Message),
            OperationCanceledException => (ExitStatus.Interrupted, "Interrupted."),
            UnauthorizedAccessException or DirectoryNotFoundException => (ExitStatus.BadInput, $"slog: {error.Message}"),
            IOException => (ExitStatus.Failed, $"slog: {error.Message}"),
            OutOfMemoryException => (ExitStatus.Failed, "slog: out of memory; try fewer --jobs or a smaller problem."),
            _ => (ExitStatus.Failed, $"slog: internal error ({error.GetType().Name}): {error.Message} Set {DebugVariable}=1 to see where."),
        };
        Messages.Say(Environment.GetEnvironmentVariable(DebugVariable) == "1" ? error.ToString() : message);
        return status;
    }

    private static RootCommand Commands() => new("Simulation studies of lasso solvers and estimators: from a YAML grid to Parquet, figures and verdicts.")
    {
        RunCommand.Create(),
        PlanCommand.Create(),
        PlotCommand.Create(),
        RerunCommand.Create(),
        SubmitCommand.Create(),
        FitCommand.Create(),
        NewCommand.Create(),
        SolversCommand.Create(),
        SchemaCommand.Create(),
        WatchCommand.Create(),
    };

    private static int Invoke(string[] arguments)
    {
        // Without response files, a name may start with @.
        var parsed = Commands().Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var command = parsed.CommandResult.Command is RootCommand ? "slog" : $"slog {parsed.CommandResult.Command.Name}";
            throw new InputException(string.Join('\n', parsed.Errors.Select(error => $"{command}: {error.Message}").Append($"See '{command} --help'.")));
        }

        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }
}
