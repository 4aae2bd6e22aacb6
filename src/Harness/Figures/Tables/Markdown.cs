using Slog.Harness.Figures.Drawing;

namespace Slog.Harness.Figures.Tables;

/// <summary>Tables and text in GitHub's Markdown.</summary>
internal static class Markdown
{
    public static string Of(TextTable table, string? title, string note)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        return string.Concat([
            string.IsNullOrWhiteSpace(title) ? "" : $"**{Escape(title).Trim()}**\n\n",
            Row(table.Headings.Select(heading => Escape(heading.Group is "" ? heading.Title : $"{heading.Group}: {heading.Title}"))),
            Row(table.Headings.Select((_, i) => i < table.WordColumns ? "---" : "---:")),
            .. table.Rows.Select(row => Row(row.Cells.Select(Escape))),
            note is "" ? "" : $"\n{Escape(note)}\n"]);
    }

    public static string Escape(string text) => string.Concat(Lettering.Printable(text).Select(letter => letter switch
    {
        '<' => "&lt;",
        '&' => "&amp;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' or '#' => $"\\{letter}",
        _ => letter.ToString(),
    }));
}
