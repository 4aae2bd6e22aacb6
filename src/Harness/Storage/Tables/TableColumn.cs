using Parquet;
using Parquet.Schema;

namespace Slog.Harness.Storage.Tables;

/// <summary>A column of a Parquet file, and how to get its value from a row. Every column allows nulls.</summary>
internal sealed class TableColumn<TRow>(DataField dataField, Func<TRow, object?> valueOf, Func<ParquetRowGroupWriter, TRow[], Task> write)
{
    public DataField Field => dataField;

    /// <summary>NaN, which stands for "not defined", is written as null.</summary>
    public static TableColumn<TRow> Number(string name, Func<TRow, double?> value) =>
        Of(new DataField<double?>(name), row => value(row) is { } number && !double.IsNaN(number) ? number : (double?)null);

    public static TableColumn<TRow> Integer(string name, Func<TRow, long?> value) => Of(new DataField<long?>(name), value);

    public static TableColumn<TRow> Flag(string name, Func<TRow, bool?> value) => Of(new DataField<bool?>(name), value);

    public static TableColumn<TRow> Text(string name, Func<TRow, string?> value) =>
        Of(new DataField<string>(name, nullable: true), row => value(row) is { } text ? text.AsMemory() : (ReadOnlyMemory<char>?)null);

    public object? ValueOf(TRow row) => valueOf(row);

    public Task Write(ParquetRowGroupWriter group, TRow[] rows) => write(group, rows);

    private static TableColumn<TRow> Of<T>(DataField field, Func<TRow, T?> value)
        where T : struct
    {
        T?[] values = [];
        return new(field, row => value(row), (group, rows) =>
        {
            values = values.Length < rows.Length ? new T?[rows.Length] : values;
            for (var i = 0; i < rows.Length; i++)
            {
                values[i] = value(rows[i]);
            }

            return group.WriteAsync(field, (ReadOnlyMemory<T?>)values.AsMemory(0, rows.Length));
        });
    }
}
