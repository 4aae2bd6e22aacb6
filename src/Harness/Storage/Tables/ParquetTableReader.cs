using Parquet;
using Parquet.Schema;
using Slog.Harness.Data.Tables;
using Slog.Harness.Planning;

namespace Slog.Harness.Storage.Tables;

/// <summary>Reads back a table that slog wrote.</summary>
internal static class ParquetTableReader
{
    public static ResultTable Read(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            return ParquetFile.Read(stream, ReadAsync);
        }
        catch (InvalidDataException error)
        {
            throw error.InnerException is OutOfMemoryException shortage ? shortage : new IOException($"{path}: {error.Message}; 'slog plot' writes it again", error);
        }
    }

    private static async Task<ResultTable> ReadAsync(ParquetReader reader)
    {
        var rows = checked((int)reader.RowGroups.Sum(group => group.RowCount));
        var columns = new List<ResultColumn>();
        foreach (var field in reader.Schema.GetDataFields())
        {
            ResultColumn column =
                field.ClrType == typeof(double) ? new(field.Name, ColumnType.Number, await ReadNumbers<double>(reader, field, rows, value => value), null)
                : field.ClrType == typeof(long) ? new(field.Name, ColumnType.Integer, await ReadNumbers<long>(reader, field, rows, value => value), null)
                : field.ClrType == typeof(bool) ? new(field.Name, ColumnType.Flag, await ReadNumbers<bool>(reader, field, rows, value => value ? 1 : 0), null)
                : new(field.Name, ColumnType.Text, null, await ReadTexts(reader, field, rows));
            columns.Add(rows > 0 ? SharingValues(column, columns) : column);
        }

        return new(rows, columns);
    }

    // Several columns are usually all null or all zero, and labels are usually the solvers' names.
    private static ResultColumn SharingValues(ResultColumn column, List<ResultColumn> earlier) =>
        earlier.Find(other => other.Numbers.AsSpan().SequenceEqual(column.Numbers) && other.Texts.AsSpan().SequenceEqual(column.Texts)) is { } same
            ? column with { Numbers = same.Numbers, Texts = same.Texts }
            : column;

    private static async Task<double[]> ReadNumbers<T>(ParquetReader reader, DataField field, int rows, Func<T, double> toNumber)
        where T : struct
    {
        var numbers = new double[rows];
        var buffer = new T?[reader.RowGroups.Select(group => group.RowCount).DefaultIfEmpty().Max()];
        var next = 0;
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            await group.ReadAsync(field, buffer.AsMemory(0, (int)group.RowCount));
            for (var i = 0; i < group.RowCount; i++)
            {
                numbers[next++] = buffer[i] is { } value ? toNumber(value) : double.NaN;
            }
        }

        return numbers;
    }

    private static async Task<string?[]> ReadTexts(ParquetReader reader, DataField field, int rows)
    {
        var texts = new string?[rows];
        var distinct = new HashSet<string>();
        var next = 0;
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            await group.ReadAsync(field, texts.AsMemory(next, (int)group.RowCount));

            // Equal texts share one string, or a million rows would not fit in memory.
            distinct.Clear();
            for (var end = next + group.RowCount; next < end; next++)
            {
                if (texts[next] is { } text && !distinct.Add(text))
                {
                    distinct.TryGetValue(text, out texts[next]);
                }
            }
        }

        return texts;
    }
}
