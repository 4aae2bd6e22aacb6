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
            using var markerPaint = Paint.NewDisposablePaint();
            Polyline.Draw(canvas, [new(x, middle), new(x + Symbol, middle)], pen, 1.8f);
            new MarkerStyle(pen.Marker, 7, pen.Colour).Render(canvas, new Pixel(x + (Symbol / 2), middle), markerPaint);
            Lettering.Body.Draw(canvas, [pen.Name], x + Symbol + 6, at.Y);
        }
    }
}
