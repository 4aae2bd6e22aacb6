using Slog.Harness.Analysis;
using Slog.Harness.Planning;
using Slog.Harness.Specs;
using Slog.Harness.Storage;

namespace Slog.Harness.Application.Batches;

/// <summary>Collects stored runs, shards included, and draws them without solving.</summary>
internal static class Redrawing
{
    /// <exception cref="InputException">No run of any study is stored.</exception>
    public static BatchOutcome Of(string[] specs, StudyOptions options, IEvents events, string? markdown = null)
    {
        // The extension keeps a spec that was taken for the option's value from being overwritten.
        if (markdown is not null && (!markdown.EndsWith(".md", StringComparison.OrdinalIgnoreCase) || Directory.Exists(markdown)))
        {
            throw new InputException($"--markdown must name a file that ends in .md, not '{markdown}'");
        }

        var studies = Studies.Load(specs, options, events, Purpose.Drawing);
        var outcome = new BatchOutcome([.. studies.Plans.Select(plan => Redraw(plan, options.Out, events)).OfType<StudyOutcome>()], studies.Skipped);
        if (outcome.Studies.Count == 0 && studies.Plans.Count > 0)
        {
            throw new InputException($"Nothing to draw. Give the --profile and --out of the batch, or run it first: {Words.Command(["slog", "run", .. specs, .. options.Words])}");
        }

        return studies.Skipped.Count > 0 || outcome.Studies.Any(study => study.Collected is not null) ? outcome.WithPage(options.Out, markdown) : outcome;
    }

    private static StudyOutcome? Redraw(StudyPlan plan, string outFolder, IEvents events)
    {
        try
        {
            if (Directory.Exists(new ResultsFolder(outFolder, plan.Study.Name).Store) && Collector.Collect(plan, outFolder) is { Census.Rows: > 0 } collected)
            {
                return new(plan.Study, collected, null);
            }

            events.Notice($"{plan.Study.Name}: none of its {Wording.Count(plan.RunCount, "run")} is stored, so it was not drawn.");
            return null;
        }
        catch (Exception error)
        {
            // One study's failure leaves the others to be drawn.
            return new(plan.Study, null, error);
        }
    }
}
