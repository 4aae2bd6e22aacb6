using ScottPlot;
using SkiaSharp;

namespace Slog.Harness.Figures.Drawing;

/// <summary>One legend for all panels, in rows above them, where it covers no data.</summary>
internal sealed class Legend
{
    private const float Symbol = 28;
    private const float RowHeight = 20;

    private readonly List<(Pen Pen, SKPoint At)> entries = [];

    public Legend(IReadOnlyList<Pen> pens, float width)
    {
        var next = SKPoint.Empty;
        foreach (var pen in pens)
        {
            var length = Symbol + 6 + Lettering.Body.Width(pen.Name);
            next = next.X > 0 && next.X + length > width ? new(0, next.Y + RowHeight) : next;
            entries.Add((pen, next));
            next.X += length + 18;
        }

        Height = pens.Count == 0 ? 0 : next.Y + RowHeight + 4;
    }

    public float Height { get; }

    public void Draw(SKCanvas canvas, float left)
    {
        foreach (var (pen, at) in entries)
        {
            var (x, middle) = (left + at.X, at.Y + (Lettering.Body.LineHeight / 2));

            // Skia's SVG keeps the dashes of a path, but not those of a line.
            using var stroke = new SKPath();
            using Paint linePaint = Paint.NewDisposablePaint(), markerPaint = Paint.NewDisposablePaint();
            stroke.AddPoly([new(x, middle), new(x + Symbol, middle)], close: false);
            new LineStyle(1.8f, pen.Colour, pen.Pattern).Render(canvas, stroke, linePaint);
            new MarkerStyle(pen.Marker, 7, pen.Colour).Render(canvas, new Pixel(x + (Symbol / 2), middle), markerPaint);
            Lettering.Body.Draw(canvas, [pen.Name], x + Symbol + 6, at.Y);
        }
    }
}
