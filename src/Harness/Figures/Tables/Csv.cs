using System.Globalization;
using Slog.Harness.Data.Tables;
using Slog.Harness.Specs.Displays;
using Slog.Harness.Storage;

namespace Slog.Harness.Figures.Tables;

/// <summary>CSV with numbers in full precision, and an empty cell for what is missing.</summary>
internal static class Csv
{
    public static string Line(IEnumerable<object?> cells) => string.Join(',', cells.Select(Cell));

    public static void Write(string path, IEnumerable<string> lines) => AtomicFile.Write(path, stream =>
    {
        using var writer = new StreamWriter(stream) { NewLine = "\n" };
        foreach (var line in lines)
        {
            writer.WriteLine(line);
        }
    });

    private static string Cell(object? value) => value switch
    {
        null or double.NaN => "",
        double.PositiveInfinity => "Inf",
        double.NegativeInfinity => "-Inf",
        string text => CsvText.Cell(text),
        Level level => level.Text is { } text ? CsvText.Cell(text) : level.ToString(),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
