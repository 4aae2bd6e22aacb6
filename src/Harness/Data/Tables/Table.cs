namespace Slog.Harness.Data.Tables;

/// <summary>
/// A file's columns as they were read. What is wrong with a column is only recorded here,
/// since it matters only if the column is used.
/// </summary>
/// <param name="Source">The file, as messages name it.</param>
/// <param name="Columns">Those of an R file may differ in length.</param>
internal sealed record Table(string Source, IReadOnlyList<TableColumn> Columns)
{
    /// <summary>The line on which each row starts, in a text file.</summary>
    public IReadOnlyList<int>? Lines { get; init; }

    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>Where a row, counted from 0, is found.</summary>
    public string Place(int row) => Lines is null ? $"{Source}, row {row + 1}" : $"{Source}, line {Lines[row]}";
}

/// <summary>One column of a file.</summary>
/// <param name="Path">The names of the lists and matrices that hold it, outermost first, and then its own.</param>
/// <param name="Values">NaN where a cell is missing or holds text.</param>
internal sealed record TableColumn(IReadOnlyList<string> Path, ReadOnlyMemory<double> Values)
{
    public string Name => Path[^1];

    /// <summary>The text of a cell that is neither a number nor missing; otherwise null.</summary>
    public Func<int, string?> TextAt { get; init; } = _ => null;

    /// <summary>Why it cannot be read as numbers at all, as the end of the sentence "the column …".</summary>
    public string? Fault { get; init; }

    /// <summary>A cell that may have a decimal point or a decimal comma, and why, as the end of the same sentence.</summary>
    public (int Row, string Cause)? DecimalDoubt { get; init; }

    /// <summary>What was assumed in reading it, as the end of the same sentence.</summary>
    public string? Notice { get; init; }

    /// <summary>Whether the program that saved the file added it to label the rows.</summary>
    public bool IsRowNames { get; init; }
}

/// <summary>The character before a number's fraction.</summary>
internal enum DecimalMark
{
    Auto,
    Point,
    Comma,
}
