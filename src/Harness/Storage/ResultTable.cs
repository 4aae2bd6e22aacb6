using Slog.Harness.Planning;

namespace Slog.Harness.Storage;

/// <summary>A column of stored results. Text has <paramref name="Texts"/>; all other types have <paramref name="Numbers"/>, with NaN for null.</summary>
internal sealed record ResultColumn(string Name, ColumnType Type, double[]? Numbers, string?[]? Texts);

/// <summary>One stored table, in memory by column.</summary>
internal sealed class ResultTable(int rowCount, IReadOnlyList<ResultColumn> columns)
{
    public int RowCount => rowCount;

    public IReadOnlyList<ResultColumn> Columns => columns;

    public ResultColumn? Find(string name) => columns.FirstOrDefault(column => column.Name == name);
}
