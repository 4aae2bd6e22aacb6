using ScottPlot;
using SkiaSharp;

namespace Slog.Harness.Figures.Drawing;

/// <summary>
/// A line with a paint of its own. ScottPlot's lines leave their dashes on the paint that later marks share,
/// and Skia then complains on standard error for each mark that it writes as SVG.
/// </summary>
internal sealed class Polyline(Coordinates[] points, Pen pen, float width) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    /// <summary>Skia's SVG keeps the dashes of a path, but not those of a line.</summary>
    public static void Draw(SKCanvas canvas, SKPoint[] corners, Pen pen, float width)
    {
        using var path = new SKPath();
        using var paint = Paint.NewDisposablePaint();
        path.AddPoly(corners, close: false);
        new LineStyle(width, pen.Colour, pen.Pattern) { StrokeJoin = SKStrokeJoin.Round }.Render(canvas, path, paint);
    }

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp) => Draw(rp.Canvas, [.. points.Select(point => Axes.GetPixel(point).ToSKPoint())], pen, width);
}
