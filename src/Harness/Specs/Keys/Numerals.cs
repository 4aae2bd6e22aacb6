using System.Globalization;
using System.Text.RegularExpressions;

namespace Slog.Harness.Specs.Keys;

/// <summary>Numbers as people type them and as results show them.</summary>
internal static partial class Numerals
{
    /// <summary>Reads 0.5, .5, 1e-3, 1E5, 100_000 or 2/3. The result is finite, and never −0.</summary>
    public static double? Parse(string typed)
    {
        var parts = Tidy(typed).Split('/');
        var value = parts.Length switch
        {
            1 => ParsePlain(parts[0]),
            2 => ParsePlain(parts[0]) / ParsePlain(parts[1]),
            _ => null,
        };
        return value is { } number && double.IsFinite(number) ? number + 0.0 : null;
    }

    /// <summary>A whole number in any of those forms, exact beyond a double's 53 bits.</summary>
    public static long? ParseWhole(string typed) =>
        !HasThousandsPoint(typed) && decimal.TryParse(Tidy(typed), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && decimal.IsInteger(value) && value is >= long.MinValue and <= long.MaxValue && (value != 0 || Parse(typed) == 0)
            ? (long)value
            : null;

    /// <summary>Whether a count looks like 10.000, which is ten in some countries and ten thousand in others.</summary>
    public static bool HasThousandsPoint(string typed) => ThousandsPoint().IsMatch(typed.Trim());

    /// <summary>The shortest text that reads back as the same number: 0.15, 1e-13.</summary>
    public static string Text(double value) => Exponent().Replace(value.ToString(CultureInfo.InvariantCulture), "e$1");

    private static double? ParsePlain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;

    private static string Tidy(string typed) => DigitSeparator().Replace(typed.Trim().Replace('−', '-'), "");

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(\.[0-9]{3})+$")]
    private static partial Regex ThousandsPoint();

    [GeneratedRegex(@"E\+?(-?)0*")]
    private static partial Regex Exponent();

    [GeneratedRegex("(?<=[0-9])_(?=[0-9])")]
    private static partial Regex DigitSeparator();
}
