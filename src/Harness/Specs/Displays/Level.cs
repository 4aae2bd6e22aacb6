using System.Globalization;

namespace Slog.Harness.Specs.Displays;

/// <summary>One value of a parameter: a number, a text or, by default, none.</summary>
internal readonly record struct Level(double? Number, string? Text)
{
    public bool IsNone => Number is null && Text is null;

    public static Level Of(double number) => double.IsNaN(number) ? default : new(number, null);

    public static Level Of(string? text) => new(null, text);

    /// <summary>Equal as a user means it: in any letter case, and 0.1 as the text "0.10".</summary>
    public bool Means(Level other) =>
        (AsNumber(), other.AsNumber()) is ({ } mine, { } theirs)
            ? Math.Abs(mine - theirs) <= 1e-12 * Math.Abs(mine)
            : string.Equals(Text, other.Text, StringComparison.OrdinalIgnoreCase) && Number == other.Number;

    public override string ToString() => Text ?? Number?.ToString(CultureInfo.InvariantCulture).Replace("E-0", "e-").Replace('E', 'e') ?? "";

    private double? AsNumber() =>
        Number ?? (double.TryParse(Text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null);
}
