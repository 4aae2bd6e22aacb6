using Slog.Harness.Analysis;
using Slog.Harness.Figures.Tables;

namespace Slog.Harness.Report;

/// <summary>Verdicts on the page: their counts, the filter, and each one beside its study's figures. The style sheet does the filtering.</summary>
internal static class VerdictViews
{
    private static readonly Verdict[] Kinds = Enum.GetValues<Verdict>();

    /// <summary>The classes by which the filter keeps whatever holds these verdicts.</summary>
    public static string Classes(IEnumerable<VerdictRecord> verdicts) =>
        string.Join(' ', verdicts.Select(each => $"has-{Slug(each.Verdict)}").Distinct().Prepend("filtered"));

    public static Html Filter(IReadOnlyList<VerdictRecord> all)
    {
        Html Choice(Verdict verdict) =>
            $"<label><input type=\"radio\" name=\"verdict\" id=\"only-{Slug(verdict)}\"> {Verdicts.Word(verdict)} ({all.Count(each => each.Verdict == verdict)})</label>";
        return all.Count == 0 ? Html.None : Html.Of($"""
            <div class="filter" role="radiogroup" aria-label="Show only these verdicts">
            <label><input type="radio" name="verdict" id="every-verdict" checked> all ({all.Count})</label>
            {Kinds.Select(Choice)}
            </div>
            """);
    }

    public static Html Counts(IReadOnlyList<VerdictRecord> all)
    {
        static Html Row(TextRow row) => $"<tr><td>{row.Cells[0]}</td>{row.Cells.Skip(1).Select(count => Html.Of($"<td class=\"number\">{count}</td>"))}</tr>";
        return all.Count == 0 ? Html.None : Html.Of($"""
            <div class="scrolls"><table class="numbers counts">
            <thead><tr><th>claims</th>{Kinds.Select(verdict => Html.Of($"<th class=\"number\">{Verdicts.Word(verdict)}</th>"))}</tr></thead>
            <tbody>{Verdicts.Counts(all).Rows.Select(Row)}</tbody>
            </table></div>
            <details><summary>How to read a verdict</summary><p>{Overview.HowToRead}</p></details>
            """);
    }

    public static Html Card(VerdictRecord verdict)
    {
        static Html Line(string heading, string? text) => string.IsNullOrEmpty(text) ? Html.None : Html.Of($"<p><b>{heading}:</b> {text}</p>");
        string?[] tags = [verdict.Source, verdict.IsOurs ? "our reading" : null, $"about {verdict.About}"];
        return $"""
            <li class="{Classes([verdict])}">
            <span class="verdict {Slug(verdict.Verdict)}">{Verdicts.Word(verdict.Verdict)}{(verdict.Preview is null ? "" : " (preview)")}</span>
            <small>{string.Join(" · ", tags.OfType<string>())}</small>
            <p class="says">{verdict.Says}</p>
            {Line("Test", verdict.Claimed)}{Line("Found", verdict.Found)}{Line("Cause", verdict.Because)}{Line("Preview", verdict.Preview)}
            </li>
            """;
    }

    private static string Slug(Verdict verdict) => Verdicts.Word(verdict).Replace(' ', '-');
}
