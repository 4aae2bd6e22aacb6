using System.Text;
using System.Text.RegularExpressions;
using Slog.Harness.Specs;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Data.Tables.Delimited;

/// <summary>Reads delimited text as R, pandas, NumPy and spreadsheets save it.</summary>
internal static partial class DelimitedTable
{
    /// <summary>What pandas and readr call a column of row names that they have read and saved again.</summary>
    [GeneratedRegex(@"^(Unnamed: 0(\.[0-9]+)*|\.\.\.1)$")]
    private static partial Regex RowNamesHeading { get; }

    public static Table Read(Stream stream, string source, DecimalMark mark, bool needsHeader)
    {
        try
        {
            return Read(stream, EncodingOf(Unpacking.Start(stream)), source, mark, needsHeader);
        }
        catch (DecoderFallbackException)
        {
            var table = Read(stream, CodePagesEncodingProvider.Instance.GetEncoding(1252)!, source, mark, needsHeader);
            return table with { Notices = [.. table.Notices, $"{source}: the file is not UTF-8, so its text was read as Windows-1252"] };
        }
    }

    /// <summary>A byte-order mark overrides this.</summary>
    private static Encoding EncodingOf(byte[] start) => start switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
    };

    private static Table Read(Stream stream, Encoding encoding, string source, DecimalMark mark, bool needsHeader)
    {
        try
        {
            var layout = TextLayout.Of(stream, encoding);
            using var rows = new TextRows(stream, encoding, layout.Separator);
            return Read(stream, rows, layout, source, mark, needsHeader);
        }
        catch (NotSupportedException error)
        {
            throw new InvalidDataException("a row is beyond the limit of 16 million characters, or a quote is never closed", error);
        }
    }

    private static Table Read(Stream stream, TextRows rows, TextLayout layout, string source, DecimalMark mark, bool needsHeader)
    {
        for (var row = 0; row <= layout.TitleRows; row++)
        {
            Advance(rows, source);
        }

        var headerLine = rows.Line;
        var names = Header(rows, layout);
        if (names is null && needsHeader)
        {
            throw new InputException($"{source}, line {headerLine}: the table starts with numbers, such as {Names.Quote(rows.Text(0))}; add a line of column names above them");
        }

        var width = names?.Count ?? rows.Count;
        TableFile.CheckSize(1, width);
        TextColumn[] columns = [.. Enumerable.Range(0, width).Select(_ => new TextColumn())];
        var fewest = names is null ? width : names.FindLastIndex(name => name.Length > 0) + 1;
        TextSize.Check(stream, layout.TitleRows + 1, fewest, width);
        var lines = new List<int>();
        var hasRowNames = names is not null && layout.HeaderIsShort;
        for (var more = names is null || Advance(rows, source); more; more = Advance(rows, source))
        {
            CheckWidth(rows, fewest, width, source);
            hasRowNames &= rows.IsQuoted(0);
            lines.Add(rows.Line);
            TableFile.CheckSize(lines.Count, width);
            for (var cell = 0; cell < width; cell++)
            {
                columns[cell].Add(rows, cell);
            }
        }

        if (layout.HeaderIsShort && !hasRowNames && !columns[0].HasText && !Counts(columns[0].Values))
        {
            throw new InputException(
                $"{source}, line {headerLine}: the rows have {width} cells but the header has {width - 1} names, and the first column does not look like row names; " +
                "add the missing name, or quote numbers that have a decimal comma");
        }

        return new(source, Finish(columns, names, layout, mark))
        {
            Lines = lines,
            Notices = layout.TitleRows > 0 ? [$"{source}: the table starts on line {headerLine}; the text above it was skipped"] : [],
        };
    }

    private static bool Advance(TextRows rows, string source)
    {
        var found = rows.MoveNext();
        return found && rows.HasStrayQuote
            ? throw new InputException($"{source}, line {rows.Line}: a quote (\") is not closed on this line; enclose its cell in quotes and double the inner one")
            : found;
    }

    /// <summary>The header's cells, or null if the row holds data.</summary>
    private static List<string>? Header(TextRows header, TextLayout layout)
    {
        List<string> names = [.. Enumerable.Range(0, header.Count).Select(header.Text)];
        if (names.Any(name => name.Contains('\0', StringComparison.Ordinal)))
        {
            throw new InvalidDataException("the file is not delimited text, Parquet or R data");
        }

        // pandas numbers unnamed columns from 0, and leaves the cell above its index empty.
        var isNumbered = names.Select((name, position) => name == $"{position}").All(same => same);
        if (!isNumbered && names[0].Length > 0 && !layout.HeaderIsShort && names.All(name => NumberText.Parse(name, out _) != Notation.Text))
        {
            return null;
        }

        // NumPy writes its header as a comment.
        if (layout.Separator == ' ' && names is ["#", _, ..])
        {
            names.RemoveAt(0);
        }
        else if (names[0].StartsWith("# ", StringComparison.Ordinal))
        {
            names[0] = names[0][2..].TrimStart();
        }

        return layout.HeaderIsShort ? ["", .. names] : names;
    }

    private static void CheckWidth(TextRows row, int fewest, int most, string source)
    {
        var count = row.Count;
        while (count > most && row[count - 1].IsEmpty)
        {
            count--;
        }

        if (count < fewest || count > most)
        {
            throw new InputException(
                $"{source}, line {row.Line}: the row that starts with {Names.Quote(row.Text(0))} has {count} of {most} cells; " +
                (count > most ? "quote any cell that holds the separator" : "complete it, or delete it if it is no data"));
        }
    }

    /// <summary>Whether these are rising whole numbers, as R's own row names are.</summary>
    private static bool Counts(ReadOnlySpan<double> values)
    {
        var previous = 0.0;
        foreach (var value in values)
        {
            if (!double.IsInteger(value) || value <= previous)
            {
                return false;
            }

            previous = value;
        }

        return true;
    }

    private static List<TableColumn> Finish(TextColumn[] columns, List<string>? names, TextLayout layout, DecimalMark mark)
    {
        DecimalMark[] proven = [.. columns.Where(column => !column.HasText).Select(column => column.Mark).Where(found => found != DecimalMark.Auto).Distinct()];
        var finished = new List<TableColumn>();
        foreach (var (position, cells) in columns.Index())
        {
            var name = names?[position] ?? $"V{position + 1}";
            if (name.Length == 0 && cells.IsBlank)
            {
                continue;
            }

            // Spreadsheets, which group thousands with points in many countries, save with semicolons or tabs there.
            var column = cells.Finish(
                name.Length > 0 ? name : $"column{position + 1}", mark, proven is [var only] ? only : DecimalMark.Auto, layout.Separator is not (';' or '\t'));
            finished.Add((name.Length, finished.Count) switch
            {
                (0, 0) => column with { IsRowNames = true },
                (0, _) => column with { Fault = "has values but no name in the header" },
                _ => column with { IsRowNames = RowNamesHeading.IsMatch(name) },
            });
        }

        return finished;
    }
}
