namespace Slog.Harness.Data.Tables.Delimited;

/// <summary>Refuses an oversized text table from a count of its lines, which is quick and takes no memory.</summary>
internal static class TextSize
{
    /// <param name="stream">It is left where it was.</param>
    /// <param name="linesAbove">The header and the title above it.</param>
    /// <param name="fewestCells">A line too short for this many cells is not counted.</param>
    /// <param name="width">The table's columns.</param>
    public static void Check(Stream stream, int linesAbove, int fewestCells, int width)
    {
        if (stream.Length <= DataLimits.Rows)
        {
            return;
        }

        var position = stream.Position;
        var buffer = new byte[1 << 20];
        var (rows, length, shortest) = (-(long)linesAbove, 0L, Math.Max(fewestCells, 2));
        stream.Position = 0;
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            var rest = buffer.AsSpan(0, count);
            for (int end; (end = rest.IndexOfAny((byte)'\n', (byte)'\r')) >= 0; rest = rest[(end + 1)..])
            {
                rows += length + end >= shortest ? 1 : 0;
                length = 0;
            }

            length += rest.Length;
            TableFile.CheckSize(rows, width);
        }

        stream.Position = position;
    }
}
