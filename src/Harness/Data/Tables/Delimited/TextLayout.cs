using System.Text;

namespace Slog.Harness.Data.Tables.Delimited;

/// <summary>How delimited text is laid out, as its first rows show.</summary>
/// <param name="Separator">A space stands for any run of spaces.</param>
/// <param name="TitleRows">The rows above the header, blank ones aside.</param>
/// <param name="HeaderIsShort">Whether the rows have one cell more than the header, as R's write.table saves row names.</param>
internal sealed record TextLayout(char Separator, int TitleRows, bool HeaderIsShort)
{
    private const string Separators = "\t;|, ";
    private const int SampleRows = 200;
    private const int FewestSampleRows = 12;
    private const int SampleCharacters = 1 << 18;

    public static TextLayout Of(Stream stream, Encoding encoding)
    {
        // The right separator cuts the text into the most numbers. Ties go to the rarer character.
        var (separator, rows) = Separators
            .Select(candidate => (Separator: candidate, Rows: Sample(stream, encoding, candidate)))
            .MaxBy(sample => Merit(sample.Separator, sample.Rows));
        if (rows.Count == 0)
        {
            throw new InvalidDataException("the file is empty");
        }

        var header = HeaderRow(rows);
        var body = rows[(header + 1)..];
        var width = rows[header].Cells + 1;
        return new(separator, header, body.Count > 0 && Usual(body, row => row.Cells) == width && body.Any(row => row.Cells == width && row.EndsFilled));
    }

    private static (bool Splits, int Numbers) Merit(char separator, List<RowShape> rows)
    {
        // Sentences and grouped digits hold spaces too, so a space counts only where it cuts nearly every row alike.
        var width = Usual(rows, row => row.Cells);
        var regular = rows.Where(row => separator != ' ' || row.Cells == width).ToList();
        var isSpurious = separator == ' ' && !rows.Any(row => row.Cells >= Math.Max(2, width - 1) && row.Numbers < Usual(regular, other => other.Numbers))
            && regular.Any(row => row.Numbers < row.Cells);
        return (width > 1 && !isSpurious, regular.Sum(row => row.Numbers));
    }

    /// <summary>The first row that is wide enough, unless words follow it and it looks like a title.</summary>
    private static int HeaderRow(List<RowShape> rows)
    {
        var filled = Usual(rows, row => row.Filled);
        var header = rows.FindIndex(row => 2 * row.Filled >= filled && (row.Filled > 1 || filled <= 2));
        for (var next = header + 1; next < rows.Count - 1 && (rows[next].Numbers == 0 || 2 * rows[next].Filled < filled || rows[next].IsComment); next++)
        {
            var followsGap = rows[next].Line > rows[next - 1].Line + 1 && rows[next].Filled >= filled - 1;
            if (rows[header].IsComment || rows[next].Filled > rows[header].Filled || followsGap || (rows[header].Filled > filled && rows[next].Filled >= filled - 1))
            {
                header = next;
            }
        }

        return header;
    }

    /// <summary>The commonest value; of several, the largest.</summary>
    private static int Usual(List<RowShape> rows, Func<RowShape, int> measure) =>
        rows.CountBy(measure).DefaultIfEmpty().MaxBy(entry => (entry.Value, entry.Key)).Key;

    private static List<RowShape> Sample(Stream stream, Encoding encoding, char separator)
    {
        using var rows = new TextRows(stream, encoding, separator);
        var shapes = new List<RowShape>();
        var characters = 0L;
        while (shapes.Count < (characters < SampleCharacters ? SampleRows : FewestSampleRows) && rows.MoveNext())
        {
            int filled = 0, numbers = 0;
            for (var cell = 0; cell < rows.Count; cell++)
            {
                filled += rows[cell].IsEmpty ? 0 : 1;
                numbers += NumberText.Parse(rows[cell], out _) >= Notation.Plain ? 1 : 0;
            }

            shapes.Add(new(rows.Line, rows.Count, filled, numbers, !rows[rows.Count - 1].IsEmpty, rows[0] is ['#', ..] and not "#N/A"));
            characters += rows.Length;
        }

        return shapes;
    }

    private readonly record struct RowShape(int Line, int Cells, int Filled, int Numbers, bool EndsFilled, bool IsComment);
}
