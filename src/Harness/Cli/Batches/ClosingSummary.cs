using Slog.Harness.Analysis;
using Slog.Harness.Report;
using Slog.Harness.Running;
using Slog.Harness.Specs;
using Slog.Solvers.Running;

namespace Slog.Harness.Cli.Batches;

/// <summary>What <c>slog run</c> and <c>slog plot</c> print at the end.</summary>
internal static class ClosingSummary
{
    public static void Print(Study study, Collected collected, SpecOptions options, Shard? shard = null)
    {
        var census = collected.Census;
        var counts = Enum.GetValues<RunStatus>().Where(status => census.Count(status) > 0).Select(status => $"{census.Count(status):N0} {status.Name()}").ToList();
        var toDo = census.Pending - census.Failed;
        Messages.Print($"{study.Name}{(shard is null ? "" : $", shard {shard}")}: {Wording.Count(census.Planned, "run")}"
            + (counts.Count > 0 ? $": {string.Join(", ", counts)}" : "")
            + (toDo > 0 ? $"; {toDo:N0} still to do" : ""));
        foreach (var failure in census.Failures)
        {
            Messages.Print($"  failed: {failure.Message?.ReplaceLineEndings(" ")}");
            Messages.Print($"    {Words.Command(["slog", "rerun", study.Path, failure.Id.ToString(), .. options.Words])}");
        }

        foreach (var line in collected.Lines)
        {
            Messages.Print($"  {line}");
        }
    }

    /// <summary>Names the skipped studies and, if the command <paramref name="draws"/>, writes the page for all studies.</summary>
    public static void PrintEnd(IReadOnlyList<SkippedStudy> skipped, SpecOptions options, bool draws)
    {
        foreach (var study in skipped)
        {
            Messages.Print(study.ToString());
            if (draws)
            {
                StudyReport.WriteSkipped(study.Study, study.Reason, options.Out);
            }
        }

        if (draws && Directory.Exists(Path.Combine(options.Out, StudyReport.PlotsFolder)))
        {
            Messages.Print($"Figures: {Path.GetFullPath(IndexPage.Write(options.Out))}");
            Messages.Print($"Tables: {Path.GetFullPath(Path.Combine(options.Out, "results"))}");
        }
    }
}
