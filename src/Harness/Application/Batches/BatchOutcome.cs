using Slog.Harness.Report;
using Slog.Harness.Specs;

namespace Slog.Harness.Application.Batches;

/// <summary>How a study stands at the end of a command. <paramref name="Collected"/> is null if there is nothing to say but the failure.</summary>
internal sealed record StudyOutcome(Study Study, Collected? Collected, Exception? Failure);

/// <summary>What running or redrawing some studies came to.</summary>
internal sealed record BatchOutcome(IReadOnlyList<StudyOutcome> Studies, IReadOnlyList<SkippedStudy> Skipped)
{
    /// <summary>What ended the work for all studies, such as a full disk.</summary>
    public Exception? Failure { get; init; }

    public bool IsInterrupted { get; init; }

    /// <summary>The page for all studies, if it was written.</summary>
    public string? Page { get; init; }

    /// <summary>Writes the page, which names the skipped studies too, and to the file <paramref name="markdown"/> one for these studies alone.</summary>
    public BatchOutcome WithPage(string outFolder, string? markdown = null)
    {
        try
        {
            foreach (var study in Skipped)
            {
                StudyReport.WriteSkipped(study.Study, study.Reason, outFolder);
            }

            if (markdown is not null)
            {
                var drawn = Studies.Where(each => each is { Collected: not null, Failure: null }).Select(each => each.Study);
                MarkdownReport.Write(drawn.Concat(Skipped.Select(each => each.Study)).Select(study => study.Name), outFolder, markdown);
            }

            return Directory.Exists(Path.Combine(outFolder, StudyReport.PlotsFolder)) ? this with { Page = Path.GetFullPath(IndexPage.Write(outFolder)) } : this;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return this with { Failure = error };
        }
    }
}
