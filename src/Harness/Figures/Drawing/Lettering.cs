using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace Slog.Harness.Figures.Drawing;

/// <summary>Text in the one font that the tool carries, so that figures need none installed.</summary>
internal sealed partial record Lettering(float Size, SKColor Colour)
{
    public const string Family = "DejaVu Sans";

    public static SKTypeface Typeface { get; } = SKTypeface.FromStream(typeof(Lettering).Assembly.GetManifestResourceStream("DejaVuSans.ttf"));

    public static Lettering Heading { get; } = new(15, SKColors.Black);

    public static Lettering Body { get; } = new(12.5f, SKColors.Black);

    public static Lettering Tick { get; } = new(11, SKColors.Black);

    public static Lettering Note { get; } = new(10.5f, new(0x44, 0x44, 0x44));

    public float LineHeight => Size * 1.3f;

    public void ApplyTo(LabelStyle style) =>
        (style.Font, style.FontSize, style.ForeColor, style.Bold, style.SubpixelText) = (Typeface, Size, Color.FromSKColor(Colour), false, true);

    public float Width(string text)
    {
        using var font = Font();
        return font.MeasureText(Printable(text));
    }

    /// <summary>Breaks at spaces, but not beside = or /. A word that is too long stays whole.</summary>
    public List<string> Wrap(string text, float width)
    {
        var lines = new List<string>();
        foreach (var word in Breaks().Split(Printable(text)).Where(word => word is not ""))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}") <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>Draws lines downward from <paramref name="top"/>.</summary>
    public void Draw(SKCanvas canvas, IEnumerable<string> lines, float x, float top, SKTextAlign align = SKTextAlign.Left)
    {
        using var font = Font();
        using var paint = new SKPaint { Color = Colour, IsAntialias = true };
        foreach (var (i, line) in lines.Index())
        {
            canvas.DrawText(Printable(line), x, top + Size + (i * LineHeight), align, font, paint);
        }
    }

    /// <summary>Draws lines that read upward, centred on <paramref name="middle"/>, rightward from <paramref name="left"/>.</summary>
    public void DrawUpward(SKCanvas canvas, IEnumerable<string> lines, float left, float middle)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(left, middle);
        canvas.RotateDegrees(-90);
        Draw(canvas, lines, 0, 0, SKTextAlign.Center);
    }

    /// <summary>One line, without the characters that XML forbids.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter));

    [GeneratedRegex("(?<![=/]) (?![=/])")]
    private static partial Regex Breaks();

    private SKFont Font() => new(Typeface, Size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };
}
