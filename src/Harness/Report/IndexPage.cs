using Slog.Harness.Storage;

namespace Slog.Harness.Report;

/// <summary>One page for every study drawn in a folder: a summary, and then each study's figures with its verdicts. It has no script and fetches nothing.</summary>
internal static class IndexPage
{
    /// <summary>Returns the page's path.</summary>
    public static string Write(string outFolder)
    {
        var folder = Directory.CreateDirectory(Path.Combine(outFolder, StudyReport.PlotsFolder)).FullName;
        var path = Path.Combine(outFolder, StudyReport.PlotsFolder, "index.html");
        AtomicFile.WriteText(path, Page(new(Directory.GetDirectories(folder).Select(StudyRecord.Read).OfType<StudyRecord>())).ToString());
        return path;
    }

    private static Html Page(Overview overview) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Overview.Title}</title>
        <style>{Style()}</style>
        </head>
        <body>
        <nav aria-label="Studies"><a href="#top"><b>{Overview.Title}</b></a>
        {overview.Studies.Select(study => Html.Of($"<a class=\"{VerdictViews.Classes(study.Verdicts)}\" href=\"#{StudySection.Anchor(study)}\">{study.Name}</a>"))}
        </nav>
        <main id="top">
        <h1>{Overview.Title}</h1>
        <p>{overview.Summary()}</p>
        {overview.Notices().Select(notice => Html.Of($"<p class=\"warning\"><b>{notice.Warning}</b> {notice.Detail}</p>"))}
        {VerdictViews.Counts(overview.Verdicts)}
        {VerdictViews.Filter(overview.Verdicts)}
        {overview.Studies.Select(StudySection.Of)}
        </main>
        </body>
        </html>

        """;

    private static Html Style()
    {
        using var reader = new StreamReader(typeof(IndexPage).Assembly.GetManifestResourceStream("index.css")!);
        var style = Html.None;
        style.AppendLiteral(reader.ReadToEnd());
        return style;
    }
}
