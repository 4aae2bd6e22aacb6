using Slog.Harness.Specs.Grids;
using Slog.Harness.Specs.Keys;

namespace Slog.Harness.Specs.Displays;

/// <summary>One value of a parameter: a number, a text or, by default, none.</summary>
internal readonly record struct Level(double? Number, string? Text)
{
    public bool IsNone => Number is null && Text is null;

    public static Level Of(double number) => double.IsNaN(number) ? default : new(number, null);

    public static Level Of(string? text) => new(null, text);

    /// <summary>A value as the grid holds it.</summary>
    public static Level OfGrid(object value) => value switch
    {
        double number => Of(number),
        long whole => Of(whole),
        _ => Of(Parameters.Text(value)),
    };

    public override string ToString() => Text ?? (Number is { } number ? Numerals.Text(number) : "");
}
