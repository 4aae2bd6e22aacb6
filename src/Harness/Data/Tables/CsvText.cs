using System.Buffers;
using System.Globalization;

namespace Slog.Harness.Data.Tables;

/// <summary>Writes users' text into CSV so that it stays text.</summary>
internal static class CsvText
{
    // Spreadsheets in many countries split at semicolons and tabs too.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Quotes the text where CSV needs it, and puts an apostrophe before what a spreadsheet would run as a formula.</summary>
    public static string Cell(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value);
        if (!isNumber && text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
