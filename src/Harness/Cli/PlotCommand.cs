using System.CommandLine;
using Slog.Harness.Analysis;
using Slog.Harness.Cli.Batches;
using Slog.Harness.Specs;
using Slog.Harness.Storage;

namespace Slog.Harness.Cli;

/// <summary><c>slog plot</c>.</summary>
internal static class PlotCommand
{
    public static Command Create() =>
        SpecOptions.Complete(new("plot", "Collect the stored runs, shards included, and redraw without solving.") { SpecOptions.Specs }, Run);

    private static int Run(ParseResult parsed, SpecOptions options)
    {
        var specs = parsed.GetRequiredValue(SpecOptions.Specs);
        var studies = Studies.Load(specs, options);
        var (status, rows) = (ExitStatus.Done, 0L);
        foreach (var plan in studies.Plans)
        {
            try
            {
                var collected = Directory.Exists(new ResultsFolder(options.Out, plan.Study.Name).Store) ? Collector.Collect(plan, options.Out) : null;
                rows += collected?.Census.Rows ?? 0;
                if (collected?.Census.Rows > 0)
                {
                    ClosingSummary.Print(plan.Study, collected, options);
                }
                else
                {
                    Messages.Say($"{plan.Study.Name}: none of its {Wording.Count(plan.RunCount, "run")} is stored, so it was not drawn.");
                }
            }
            catch (Exception error)
            {
                status = Math.Max(status, CommandLine.Explain(error));
            }
        }

        if (rows == 0 && status == ExitStatus.Done && studies.Plans.Count > 0)
        {
            throw new InputException($"Nothing to draw. Give the --profile and --out of the batch, or run it first: {Words.Command(["slog", "run", .. specs, .. options.Words])}");
        }

        ClosingSummary.PrintEnd(studies.Skipped, options, draws: rows > 0 || studies.Skipped.Count > 0);
        return status;
    }
}
