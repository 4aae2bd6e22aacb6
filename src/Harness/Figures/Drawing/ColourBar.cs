using ScottPlot;
using ScottPlot.Colormaps;
using SkiaSharp;

namespace Slog.Harness.Figures.Drawing;

/// <summary>A heatmap's colours: viridis, or ColorBrewer's red to blue where the scale's middle has a meaning.</summary>
internal sealed class ColourBar(Scale scale, bool isDiverging)
{
    private const float BarWidth = 14;
    private const int Steps = 64;

    private readonly IColormap map = isDiverging
        ? new CustomInterpolated(Color.FromHex(["#B2182B", "#D6604D", "#F4A582", "#FDDBC7", "#F7F7F7", "#D1E5F0", "#92C5DE", "#4393C3", "#2166AC"]))
        : new Viridis();

    private float LabelLeft => BarWidth + 14 + scale.Ticks.Select(tick => Lettering.Tick.Width(tick.Label)).DefaultIfEmpty().Max();

    public Color ColourOf(double value) => double.IsNaN(value) ? new("#BBBBBB") : map.GetColor(Math.Clamp(ShareOf(scale.Position(value)), 0, 1));

    public float Width(float height) => LabelLeft + (Lettering.Body.Wrap(scale.Label, height).Count * Lettering.Body.LineHeight);

    public void Draw(SKCanvas canvas, float left, float top, float height)
    {
        using var paint = new SKPaint();
        for (var i = 0; i < Steps; i++)
        {
            // Each step runs to the bottom and is overdrawn by the next, so no seams show.
            paint.Color = map.GetColor(1 - ((i + 0.5) / Steps)).ToSKColor();
            canvas.DrawRect(new(left, top + (height * i / Steps), left + BarWidth, top + height), paint);
        }

        (paint.Color, paint.IsStroke, paint.StrokeWidth, paint.IsAntialias) = (Inks.Black.ToSKColor(), true, 1, true);
        canvas.DrawRect(left, top, BarWidth, height, paint);
        foreach (var tick in scale.Ticks.Where(tick => tick.IsMajor))
        {
            var y = top + (float)(height * (1 - ShareOf(tick.Position)));
            canvas.DrawLine(left + BarWidth, y, left + BarWidth + 4, y, paint);
            Lettering.Tick.Draw(canvas, [tick.Label], left + BarWidth + 7, y - (Lettering.Tick.LineHeight / 2));
        }

        Lettering.Body.DrawUpward(canvas, Lettering.Body.Wrap(scale.Label, height), left + LabelLeft, top + (height / 2));
    }

    private double ShareOf(double position) => (position - scale.Min) / (scale.Max - scale.Min);
}
