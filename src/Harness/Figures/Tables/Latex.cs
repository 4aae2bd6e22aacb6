using Slog.Harness.Figures.Drawing;

namespace Slog.Harness.Figures.Tables;

/// <summary>Tables for LaTeX's booktabs package. Our own symbols become commands, so that pdfLaTeX takes them.</summary>
internal static class Latex
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψω";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega".Split(' ');

    public static string Of(TextTable table, string? title, string note)
    {
        static string Row(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \\";
        var groups = table.Groups();
        string[] groupLines = groups.Count == 0 ? [] :
        [
            Row(groups.Select(group => $@"\multicolumn{{{group.Count}}}{{c}}{{{Escape(group.Name)}}}")),
            string.Join(' ', groups.Where(group => group.Name is not "").Select(group => $@"\cmidrule(lr){{{group.First + 1}-{group.First + group.Count}}}")),
        ];
        return string.Join('\n', [
            @"% Needs \usepackage{booktabs}. With \usepackage{graphicx} too, a wide table shrinks to fit.",
            @"\begin{table}",
            @"\centering\small",
            .. title is null ? [] : new[] { $@"\caption{{{Escape(title)}}}" },
            @"\providecommand{\resizebox}[3]{#3}",
            @"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            $@"\begin{{tabular}}{{{string.Concat(table.Headings.Select((_, i) => i < table.WordColumns ? 'l' : 'r'))}}}",
            @"\toprule",
            .. groupLines,
            Row(table.Headings.Select(heading => Escape(heading.Title))),
            @"\midrule",
            .. table.Rows.Select((row, i) => (table.StartsBlock(i) ? "\\addlinespace\n" : "") + Row(row.Cells.Select(Escape))),
            @"\bottomrule",
            @"\end{tabular}}",
            $@"\par\smallskip{{\footnotesize {Escape(note)}\par}}",
            "\\end{table}\n"]);
    }

    private static string Escape(string text) => string.Concat(Lettering.Printable(text).Select(letter => letter switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' or '>' or '|' => $"${letter}$",

        // At the start of a row, these would be read as arguments of the line break before.
        '[' or ']' or '*' => $"{{{letter}}}",
        '−' => "$-$",
        '–' => "--",
        '≥' => @"$\geq$",
        '≤' => @"$\leq$",
        '±' => @"$\pm$",
        '×' => @"$\times$",
        '∞' => @"$\infty$",
        '†' => @"$^\dagger$",
        '²' => "$^2$",
        '₂' => "$_2$",
        _ => GreekLetters.IndexOf(letter) is >= 0 and var greek ? $@"$\{GreekNames[greek]}$" : letter.ToString(),
    }));
}
