using Slog.Harness.Figures.Tables;
using Slog.Harness.Storage;

namespace Slog.Harness.Report;

/// <summary>The page as Markdown, for a repository. Its pictures and its table of verdicts go to a folder beside it, named as R Markdown would.</summary>
internal static class MarkdownReport
{
    private const string TableName = "verdicts.csv";

    /// <summary>Covers the named studies, as they were last drawn in <paramref name="outFolder"/>.</summary>
    public static void Write(IEnumerable<string> names, string outFolder, string file)
    {
        var plots = Path.Combine(outFolder, StudyReport.PlotsFolder);
        var overview = new Overview(names.Select(name => StudyRecord.Read(Path.Combine(plots, name))).OfType<StudyRecord>());
        var folder = $"{Path.ChangeExtension(file, null)}_files";
        var address = Uri.EscapeDataString(Path.GetFileName(folder));

        string Picture(StudyRecord study, string picture)
        {
            AtomicFile.WriteBytes(Path.Combine(folder, study.Name, picture), File.ReadAllBytes(Path.Combine(plots, study.Name, picture)));
            return $"{address}/{study.Address(picture)}";
        }

        string[] paragraphs = [.. Opening(overview, address), .. overview.Studies.SelectMany(study => Section(study, picture => Picture(study, picture)))];
        Csv.Write(Path.Combine(folder, TableName), [
            Csv.Line(["study", "source", "counted_under", "verdict", "claim", "test", "found", "because", "preview"]),
            .. overview.Studies.SelectMany(study => study.Verdicts, (study, each) => Csv.Line([
                study.Name, each.Source, each.CountedUnder(), Verdicts.Word(each.Verdict), each.Says, each.Claimed, each.Found, each.Because, each.Preview]))]);
        AtomicFile.WriteText(file, string.Join("\n\n", paragraphs.Select(paragraph => paragraph.TrimEnd())) + "\n");
    }

    private static IEnumerable<string> Opening(Overview overview, string address) =>
    [
        $"# {Overview.Title}",
        overview.Summary(),
        .. overview.Notices().Select(notice => $"**{Markdown.Escape(notice.Warning)}** {Markdown.Escape(notice.Detail)}"),
        .. overview.Verdicts.Count == 0 ? [] : new[]
        {
            Markdown.Of(Verdicts.Counts(overview.Verdicts), null, Overview.HowToRead),
            $"[{TableName}]({address}/{TableName}) has a line for each claim.",
        },
    ];

    private static IEnumerable<string> Section(StudyRecord study, Func<string, string> addressOf) =>
    [
        $"## {Markdown.Escape(study.Title)}",
        .. study.AllWarnings().Select(warning => $"**{Markdown.Escape(warning).Trim()}**"),
        .. study.Exhibits.Select(exhibit => exhibit switch
        {
            { Files.Count: 0 } => $"**{Markdown.Escape(exhibit.Title ?? exhibit.Name)}**: {Markdown.Escape(exhibit.Note)}",
            { Table: { } table } => Markdown.Of(table, exhibit.Title ?? exhibit.Name, exhibit.Note),
            _ => $"![{Markdown.Escape($"{exhibit.Title ?? exhibit.Name}. {exhibit.Note}")}]({addressOf(exhibit.Files[0])})",
        }),
        .. study.Verdicts.Count == 0 ? [] : new[] { Markdown.Of(TableOf(study.Verdicts), null, "") },
        $"<sub>{string.Join(" · ", study.Facts.Prepend(new("Study", study.Name)).Select(fact => $"**{fact.Name}** {Markdown.Escape(fact.Value)}"))}</sub>",
    ];

    private static TextTable TableOf(IEnumerable<VerdictRecord> verdicts) => TextTable.OfWords(
        ["verdict", "claim", "source", "evidence"],
        verdicts.Select(each => new[] { Verdicts.Qualified(each), each.Says, Verdicts.Origin(each), $"{each.Claimed} Found: {each.Found}{(each.Because is { } cause ? $" Cause: {cause}" : "")}" }));
}
