using Slog.Harness.Figures.Tables;

namespace Slog.Harness.Report;

/// <summary>One study's part of the page: its figures and tables with its verdicts beside them, its runs, and its spec.</summary>
internal static class StudySection
{
    public static string Anchor(StudyRecord study) => $"study-{Uri.EscapeDataString(study.Name)}";

    public static Html Of(StudyRecord study) => $"""
        <section id="{Anchor(study)}" class="{VerdictViews.Classes(study.Verdicts)}">
        <h2>{study.Title} <small>{(study.Name == study.Title ? "" : study.Name)}</small></h2>
        {study.AllWarnings().Select(warning => Html.Of($"<p class=\"warning\">{warning}</p>"))}
        <div class="findings">
        <div class="figures">{study.Exhibits.Select(exhibit => Exhibit(study, exhibit))}</div>
        {(study.Verdicts.Count > 0 ? Html.Of($"<ul class=\"verdicts\" aria-label=\"Verdicts\">{study.Verdicts.Select(VerdictViews.Card)}</ul>") : Html.None)}
        </div>
        <dl>
        {study.Facts.Select(fact => Html.Of($"<dt>{fact.Name}</dt><dd>{fact.Value}</dd>"))}
        {(study.Verdicts.Count > 0 ? Html.Of($"<dt>Verdicts</dt><dd>{Links(study, Verdicts.Files)}</dd>") : Html.None)}
        </dl>
        <details><summary>The spec</summary><pre>{study.Spec}</pre></details>
        </section>
        """;

    private static IEnumerable<Html> Links(StudyRecord study, IEnumerable<string> files) =>
        files.Select(file => Html.Of($"<a href=\"{study.Address(file)}\">{file}</a>"));

    private static Html Exhibit(StudyRecord study, ExhibitRecord exhibit)
    {
        var title = exhibit.Title ?? exhibit.Name;
        var body = exhibit switch
        {
            { Files.Count: 0 } => Html.Of($"<p><b>{title}</b>: {exhibit.Note}</p>"),
            { Table: { } table } => Html.Of($"<h3>{title}</h3><div class=\"scrolls\">{Table(table)}</div><p><small>{exhibit.Note}</small></p>"),
            _ => Html.Of($"<a href=\"{study.Address(exhibit.Files[0])}\"><img src=\"{study.Address(exhibit.Files[0])}\" width=\"{(int)exhibit.Width}\" alt=\"{title}. {exhibit.Note}\"></a>"),
        };
        return $"<figure>{body}\n<figcaption>{Links(study, exhibit.Files)}</figcaption></figure>";
    }

    private static Html Table(TextTable table)
    {
        string Class(int column) => column < table.WordColumns ? "word" : "number";
        Html Row(TextRow row, int i) =>
            $"<tr class=\"{(row.IsContinuation ? "detail" : table.StartsBlock(i) ? "block" : "line")}\">{row.Cells.Select((cell, j) => Html.Of($"<td class=\"{Class(j)}\">{cell}</td>"))}</tr>";
        return $"""
            <table class="numbers">
            <thead>
            <tr>{table.Groups().Select(group => Html.Of($"<th colspan=\"{group.Count}\" class=\"{(group.Name is "" ? "word" : "group")}\">{group.Name}</th>"))}</tr>
            <tr>{table.Headings.Select((heading, j) => Html.Of($"<th class=\"{Class(j)}\">{heading.Title}</th>"))}</tr>
            </thead>
            <tbody>{table.Rows.Select(Row)}</tbody>
            </table>
            """;
    }
}
