using System.Globalization;
using Parquet;
using Parquet.Schema;

namespace Slog.Harness.Storage.Tables;

/// <summary>Streams rows into a Parquet file, one row group in memory at a time, and puts the file in place atomically.</summary>
internal static class ParquetTableWriter
{
    private const int RowsPerGroup = 32_768;

    public static void Write<TRow>(string path, IReadOnlyList<TableColumn<TRow>> columns, IEnumerable<TRow> rows) =>
        AtomicFile.Write(path, stream => WriteAsync(stream, columns, rows).GetAwaiter().GetResult());

    private static async Task WriteAsync<TRow>(Stream stream, IReadOnlyList<TableColumn<TRow>> columns, IEnumerable<TRow> rows)
    {
        await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(columns.Select(column => column.Field)), stream);
        writer.CustomMetadata = new Dictionary<string, string> { ["slog.format_version"] = StoreFormat.Version.ToString(CultureInfo.InvariantCulture) };
        foreach (var chunk in rows.Chunk(RowsPerGroup))
        {
            using var group = writer.CreateRowGroup();
            foreach (var column in columns)
            {
                await column.Write(group, chunk);
            }
        }
    }
}
