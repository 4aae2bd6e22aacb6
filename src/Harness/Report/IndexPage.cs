using System.Text.RegularExpressions;
using Slog.Harness.Analysis;
using Slog.Harness.Storage;

namespace Slog.Harness.Report;

/// <summary>One page for every study drawn in a folder, with the verdicts first. It has no script and fetches nothing.</summary>
internal static partial class IndexPage
{
    /// <summary>Returns the page's path.</summary>
    public static string Write(string outFolder)
    {
        var folder = Directory.CreateDirectory(Path.Combine(outFolder, StudyReport.PlotsFolder)).FullName;
        var studies = Directory.GetDirectories(folder).Select(StudyRecord.Read).OfType<StudyRecord>().OrderBy(OrderOf, StringComparer.OrdinalIgnoreCase).ToList();
        var path = Path.Combine(outFolder, StudyReport.PlotsFolder, "index.html");
        AtomicFile.WriteText(path, Page(studies).ToString());
        return path;
    }

    // Numbered studies come first, and fig2 before fig10.
    private static string OrderOf(StudyRecord study) =>
        (Digits().IsMatch(study.Name.Split('-')[0]) ? "0" : "1") + Digits().Replace(study.Name, number => number.Value.PadLeft(12, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    private static Html Page(List<StudyRecord> studies) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Slog results</title>
        <style>{Style()}</style>
        </head>
        <body>
        <nav><a href="#top"><b>Slog results</b></a>
        {studies.Select(study => Html.Of($"<a href=\"#{StudySection.Anchor(study)}\">{study.Name}</a>"))}
        </nav>
        <main id="top">
        <h1>Slog results</h1>
        {Notices(studies)}
        {VerdictSection(studies.FindAll(study => study.Verdicts.Count > 0))}
        {studies.Select(StudySection.Of)}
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

    private static IEnumerable<Html> Notices(List<StudyRecord> studies)
    {
        string Which(IEnumerable<StudyRecord> some) => some.Count() == studies.Count ? "every study here" : Wording.List([.. some.Select(study => study.Name)]);
        foreach (var profile in studies.Where(study => study.Profile is not null).GroupBy(study => study.Profile!))
        {
            yield return $"<p class=\"warning\"><b>{StudySection.ProfileWarning(profile.Key)}</b> This applies to {Which(profile)}.</p>";
        }

        if (studies.FindAll(study => study.Skipped is not null) is { Count: > 0 } skipped)
        {
            yield return $"<p class=\"warning\"><b>Skipped, since their data was out of reach:</b> {Wording.List([.. skipped.Select(study => study.Name)])}.</p>";
        }
    }

    private static Html VerdictSection(List<StudyRecord> studies)
    {
        var all = studies.SelectMany(study => study.Verdicts).ToList();
        var verdicts = Enum.GetValues<Verdict>();
        Html Counts(IGrouping<string, VerdictRecord> about) =>
            $"<tr><td>{about.Key}</td>{verdicts.Select(verdict => Html.Of($"<td class=\"number\">{about.Count(each => each.Verdict == verdict)}</td>"))}</tr>";
        return all.Count == 0 ? Html.None : Html.Of($"""
            <h2>Verdicts</h2>
            <table class="numbers">
            <thead><tr><th>claims about</th>{verdicts.Select(verdict => Html.Of($"<th class=\"number\">{Badge(verdict)}</th>"))}</tr></thead>
            <tbody>{all.GroupBy(verdict => verdict.About).Select(Counts)}</tbody>
            </table>
            <p>A claim is reproduced when its 95% interval lies within what was claimed, in every cell that it covers, and not reproduced when
            the interval of some cell lies outside. Too few replicates make it inconclusive, and a run that was cut off counts as a bound.
            Claims about iterations should carry over to any implementation. Those about time depend on the implementation and the machine.</p>
            <table class="verdicts">
            <thead><tr><th>verdict</th><th>claim</th><th>about</th><th>found</th></tr></thead>
            {studies.Select(VerdictRows)}
            </table>
            """);
    }

    private static Html VerdictRows(StudyRecord study) => $"""
        <tbody>
        <tr><th colspan="4"><a href="#{StudySection.Anchor(study)}">{study.Title}</a> <small>{(study.Profile is { } profile ? $"profile: {profile}. " : "")}{string.Join(' ', study.Warnings)}</small></th></tr>
        {study.Verdicts.Select(verdict => Html.Of($"<tr><td>{Badge(verdict.Verdict)}</td><td>{verdict.Says}<br><small>{verdict.Claimed}</small></td><td>{verdict.About}</td><td>{verdict.Found}</td></tr>"))}
        </tbody>
        """;

    private static Html Badge(Verdict verdict) => $"<span class=\"verdict {Verdicts.Word(verdict).Replace(' ', '-')}\">{Verdicts.Word(verdict)}</span>";
}
