using System.Numerics;
using System.Text.Json;
using Parquet;
using Parquet.Schema;
using ConvertedType = Parquet.Meta.ConvertedType;

namespace Slog.Harness.Data.Tables;

/// <summary>Reads the flat columns of a Parquet file.</summary>
internal static class ParquetTable
{
    public static Table Read(Stream stream, string source) => new(source, ParquetFile.Read(stream, reader => ReadColumns(reader, stream.Length)));

    private static async Task<List<TableColumn>> ReadColumns(ParquetReader reader, long fileBytes)
    {
        var groups = reader.Metadata!.RowGroups;
        var rows = groups.Sum(group => group.NumRows);
        TableFile.CheckSize(rows, reader.Schema.Fields.Count);
        var unpacked = groups.SelectMany(group => group.Columns).Sum(chunk => chunk.MetaData?.TotalUncompressedSize ?? 0);
        if (unpacked > Math.Max(DataLimits.UnpackedBytes, fileBytes))
        {
            throw new InvalidDataException($"the file unpacks to {unpacked:N0} bytes, which is beyond the limit of {DataLimits.UnpackedBytes >> 30} GiB");
        }

        var index = PandasIndex(reader);
        var columns = new List<TableColumn>();
        foreach (var field in reader.Schema.Fields)
        {
            var column = await ReadColumn(reader, field, (int)rows);
            columns.Add(column with { IsRowNames = index.Contains(field.Name) });
        }

        return columns;
    }

    private static async Task<TableColumn> ReadColumn(ParquetReader reader, Field field, int rows)
    {
        var column = new TableColumn([field.Name.Trim()], default);
        if (field is not DataField { IsArray: false } flat)
        {
            return column with { Fault = "holds lists or records, not numbers" };
        }

        if (flat.ClrType == typeof(string) || flat.ClrType == typeof(ReadOnlyMemory<char>))
        {
            var texts = await ReadAll<string?>(reader, rows, (group, part) => group.ReadAsync(flat, part));
            return column with { Values = Array.ConvertAll(texts, _ => double.NaN), TextAt = row => texts[row] };
        }

        if (flat.ClrType == typeof(DateTime) || flat.SchemaElement is { LogicalType.TIME: not null } or { ConvertedType: ConvertedType.TIME_MILLIS or ConvertedType.TIME_MICROS })
        {
            return column with { Fault = "holds dates or times, not numbers" };
        }

        var values = Type.GetTypeCode(flat.ClrType) switch
        {
            TypeCode.Double => Numbers<double>(),
            TypeCode.Single => Numbers<float>(),
            TypeCode.Decimal => Numbers<decimal>(),
            TypeCode.Int64 => Numbers<long>(),
            TypeCode.Int32 => Numbers<int>(),
            TypeCode.Int16 => Numbers<short>(),
            TypeCode.SByte => Numbers<sbyte>(),
            TypeCode.UInt64 => Numbers<ulong>(),
            TypeCode.UInt32 => Numbers<uint>(),
            TypeCode.UInt16 => Numbers<ushort>(),
            TypeCode.Byte => Numbers<byte>(),
            TypeCode.Boolean => Converted<bool>(flag => flag ? 1 : 0),
            _ => null,
        };
        return values is null ? column with { Fault = $"holds values of the type {flat.ClrType.Name}, not numbers" } : column with { Values = await values };

        Task<double[]> Numbers<T>()
            where T : struct, INumber<T> => Converted<T>(double.CreateChecked);

        async Task<double[]> Converted<T>(Converter<T, double> convert)
            where T : struct => flat.IsNullable
            ? Array.ConvertAll(await ReadAll<T?>(reader, rows, (group, part) => group.ReadAsync(flat, part)), cell => cell is { } value ? convert(value) : double.NaN)
            : Array.ConvertAll(await ReadAll<T>(reader, rows, (group, part) => group.ReadAsync(flat, part)), convert);
    }

    private static async Task<T[]> ReadAll<T>(ParquetReader reader, int rows, Func<ParquetRowGroupReader, Memory<T>, ValueTask> read)
    {
        var cells = new T[rows];
        for (int index = 0, first = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            await read(group, cells.AsMemory(first, (int)group.RowCount));
            first += (int)group.RowCount;
        }

        return cells;
    }

    /// <summary>pandas stores an index as ordinary columns, and names them in its metadata.</summary>
    private static HashSet<string> PandasIndex(ParquetReader reader)
    {
        if (!reader.CustomMetadata.TryGetValue("pandas", out var json))
        {
            return [];
        }

        using var metadata = JsonDocument.Parse(json);
        return metadata.RootElement.TryGetProperty("index_columns", out var names)
            ? [.. names.EnumerateArray().Where(name => name.ValueKind == JsonValueKind.String).Select(name => name.GetString()!)]
            : [];
    }
}
