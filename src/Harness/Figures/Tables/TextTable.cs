namespace Slog.Harness.Figures.Tables;

/// <summary>A column's title, under that of the group which it shares with its neighbours, if any.</summary>
internal sealed record Heading(string Group, string Title);

/// <summary>A line of a table. A continuation adds detail to the line above.</summary>
internal sealed record TextRow(IReadOnlyList<string> Cells, bool IsContinuation = false);

/// <summary>A table as plain text, for each format to escape in its own way. The first columns are words, and the rest numbers.</summary>
internal sealed record TextTable(IReadOnlyList<Heading> Headings, int WordColumns, IReadOnlyList<TextRow> Rows)
{
    public static TextTable OfWords(string[] titles, IEnumerable<string[]> rows) =>
        new([.. titles.Select(title => new Heading("", title))], titles.Length, [.. rows.Select(cells => new TextRow(cells))]);

    /// <summary>Whether a row starts a block of several lines, and so needs some space above.</summary>
    public bool StartsBlock(int row) => row > 0 && !Rows[row].IsContinuation && Rows[row - 1].IsContinuation;

    /// <summary>The runs of columns with the same group; none if no column has one.</summary>
    public List<(string Name, int First, int Count)> Groups()
    {
        var starts = Enumerable.Range(0, Headings.Count).Where(i => i == 0 || Headings[i].Group != Headings[i - 1].Group).Append(Headings.Count).ToList();
        return Headings.All(heading => heading.Group is "") ? [] : [.. starts.Zip(starts.Skip(1), (first, next) => (Headings[first].Group, first, next - first))];
    }
}
