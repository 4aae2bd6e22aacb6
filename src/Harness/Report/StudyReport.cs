using Slog.Harness.Analysis;
using Slog.Harness.Figures;
using Slog.Harness.Figures.Drawing;
using Slog.Harness.Figures.Tables;
using Slog.Harness.Specs;
using Slog.Harness.Specs.Displays;
using Slog.Harness.Storage;

namespace Slog.Harness.Report;

/// <summary>What to tell the user about a drawn study, and the paths of the files written.</summary>
internal sealed record Drawn(IReadOnlyList<string> Lines, IReadOnlyList<string> Files);

/// <summary>Writes all that follows from one study's stored results: its summary, figures, tables and verdicts.</summary>
internal static class StudyReport
{
    public const string PlotsFolder = "plots";

    public static Drawn Write(Study study, StoredResults results, string outFolder)
    {
        var evidence = Evidence.Of(study, results);
        var folder = Path.Combine(outFolder, PlotsFolder, study.Name);
        var summaries = WriteSummaries(evidence, Path.Combine(outFolder, "results", study.Name));

        var stamp = Notes.Join(study.Profile is { } profile ? $"profile: {profile}" : "", StudyFacts.Unfinished(results.Manifest));
        var figures = study.Displays is { Figures.Count: > 0 } or { DrawsNothing: true } ? study.Displays.Figures : DefaultFigures.For(evidence, study.Grid.HasPaths);
        var exhibits = figures.Select(figure => WriteExhibit(figure, evidence, stamp, folder)).ToList();
        var judgements = study.Displays.Claims.Select(claim => Judge.Of(evidence, claim)).ToList();
        var record = new StudyRecord(study.Name, study.Title, study.Text)
        {
            Profile = study.Profile,
            Warnings = [.. StudyFacts.Warnings(results)],
            Facts = [.. StudyFacts.Of(study, results)],
            Exhibits = exhibits,
            Verdicts = [.. judgements.Select(judgement => Verdicts.InWords(judgement, evidence))],
        };
        Verdicts.Write(judgements, record, stamp, folder);

        // A figure that the spec no longer has would pass for a current result.
        var files = FilesOf(record).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var stale in FilesOf(StudyRecord.Read(folder)).Where(name => !files.Contains(name)))
        {
            File.Delete(Path.Combine(folder, Path.GetFileName(stale)));
        }

        record.Write(folder);
        return new([.. StudyFacts.Notices(results).Select(Lettering.Printable), .. LinesOf(record, folder)], [.. summaries, .. files.Append(StudyRecord.FileName).Select(name => Path.Combine(folder, name))]);
    }

    /// <summary>Names a study on the page as skipped. Results drawn earlier stay, with a warning.</summary>
    public static void WriteSkipped(Study study, string reason, string outFolder)
    {
        var folder = Path.Combine(outFolder, PlotsFolder, study.Name);
        var earlier = StudyRecord.Read(folder) is { Facts.Count: > 0 } drawn ? drawn : new(study.Name, study.Title, study.Text);
        (earlier with { Skipped = reason }).Write(folder);
    }

    private static string[] WriteSummaries(Evidence evidence, string folder)
    {
        var (summary, terms) = (Path.Combine(folder, "summary.csv"), Path.Combine(folder, TermsCsv.FileName));
        Csv.Write(summary, SummaryCsv.Lines(evidence));
        if (evidence.Coefficients.IsEmpty)
        {
            File.Delete(terms);
            return [summary];
        }

        Csv.Write(terms, TermsCsv.Lines(evidence));
        return [summary, terms];
    }

    private static ExhibitRecord WriteExhibit(FigureSpec figure, Evidence evidence, string stamp, string folder)
    {
        if (FigureKinds.Named(figure.Kind.Name).Make(figure, evidence) is not { } exhibit)
        {
            return new(figure.Name, figure.Title, "No stored run belongs in this figure.", []);
        }

        var files = new List<string>();
        string PathOf(string extension)
        {
            files.Add($"{figure.Name}.{extension}");
            return Path.Combine(folder, files[^1]);
        }

        var note = $"{exhibit.Note} {stamp}".Trim();
        var page = new Page(exhibit.Picture, figure.Title, note);
        PictureFile.Save(page, PathOf("png"), PathOf("svg"), PathOf("pdf"));
        Csv.Write(PathOf("csv"), exhibit.Numbers);
        if (exhibit.Table is { } table)
        {
            AtomicFile.WriteText(PathOf("md"), Markdown.Of(table, figure.Title, note));
            AtomicFile.WriteText(PathOf("tex"), Latex.Of(table, figure.Title, note));
        }

        return new(figure.Name, figure.Title, note, files, page.Size.Width, exhibit.Table);
    }

    private static IEnumerable<string> FilesOf(StudyRecord? record) =>
        record is null ? [] : record.Exhibits.SelectMany(exhibit => exhibit.Files).Concat(record.Verdicts.Count > 0 ? Verdicts.Files : []);

    private static IEnumerable<string> LinesOf(StudyRecord record, string folder) =>
    [
        .. record.Verdicts.SelectMany(Verdicts.Lines),
        .. record.Exhibits.Where(exhibit => exhibit.Files.Count == 0).Select(exhibit => $"not drawn, since no stored run belongs in it: {exhibit.Name}"),
        $"{Wording.Count(record.Exhibits.Count(exhibit => exhibit.Files.Count > 0), "figure")} in {folder}",
    ];
}
