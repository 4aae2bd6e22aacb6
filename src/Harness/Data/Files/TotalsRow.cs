using Slog.Harness.Data.Tables;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Data.Files;

/// <summary>Recognises a spreadsheet's last row of totals, which would pass for an observation.</summary>
internal static class TotalsRow
{
    // With fewer rows or columns, the sums could agree by chance.
    private const int FewestRows = 5;
    private const int FewestColumns = 2;

    // A spreadsheet saves numbers as it shows them, rounded.
    private const double Tolerance = 1e-3;

    private static readonly string[] Labels = ["total", "totals", "grand total", "sum", "mean", "average", "subtotal", "all"];

    /// <summary>What gives the last row away, or null. The columns that are used have one length.</summary>
    public static string? Evidence(Table table, IReadOnlyList<TableColumn> used)
    {
        var count = used[0].Values.Length;
        if (count > 2 && table.Columns.FirstOrDefault(column => column.Values.Length == count && IsLabel(column, count - 1) && !IsLabel(column, 0)) is { } labels)
        {
            return $"is labelled {Names.Quote(labels.TextAt(count - 1)!)}";
        }

        return count >= FewestRows && used.All(column => EndsInSum(column.Values.Span)) && used.Count(column => column.Values.Span[^1] != 0) >= FewestColumns
            ? "holds the sums of the rows above it"
            : null;
    }

    private static bool IsLabel(TableColumn column, int row) => Labels.Contains(column.TextAt(row)?.TrimEnd(':'), StringComparer.OrdinalIgnoreCase);

    private static bool EndsInSum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values[..^1])
        {
            sum += double.IsNaN(value) ? 0 : value;
        }

        return Math.Abs(sum - values[^1]) <= Tolerance * Math.Abs(sum);
    }
}
