using System.CommandLine;
using Slog.Harness.Application.Batches;
using Slog.Harness.Cli.Batches;

namespace Slog.Harness.Cli;

/// <summary><c>slog plot</c>.</summary>
internal static class PlotCommand
{
    private static readonly Option<string> Markdown = new("--markdown")
    {
        Description = "Also write these studies' page as Markdown, with its pictures and one table of verdicts in a folder beside it.",
        HelpName = "FILE",
    };

    public static Command Create() => SpecOptions.Complete(
        new("plot", "Collect the stored runs, shards included, and redraw without solving.") { SpecOptions.Specs, Markdown },
        (parsed, options) => ClosingSummary.Print(Redrawing.Of(parsed.GetRequiredValue(SpecOptions.Specs), options, Terminal.Events, parsed.GetValue(Markdown)), options));
}
