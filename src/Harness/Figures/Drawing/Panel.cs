using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Slog.Harness.Figures.Drawing;

/// <summary>One pair of axes. Marks take x as a position on its scale, so that series can stand side by side, and y as a value.</summary>
internal sealed class Panel(string title, Scale xScale, Scale yScale)
{
    private static readonly Pen RulePen = new("", 0, Inks.Grey, MarkerShape.None, new([4, 3], 0, "rule"));

    private readonly List<Action<PlottableAdder>> marks = [];

    public string Title => title;

    public Scale X => xScale;

    public Scale Y => yScale;

    /// <summary>A low panel beneath, on the same horizontal axis.</summary>
    public Panel? Strip { get; set; }

    public void Line(IEnumerable<(double X, double Y)> points, Pen pen, float width = 1.6f) =>
        Stroke([.. points.Where(point => double.IsFinite(point.Y)).Select(point => At(point.X, point.Y))], pen, width);

    public void Point(double x, double y, Pen pen, float size = 6)
    {
        if (double.IsFinite(y))
        {
            marks.Add(add => add.Marker(At(x, y), pen.Marker, size, pen.Colour).MarkerLineWidth = 1.1f);
        }
    }

    public void Bar(double x, (double Low, double High) range, Pen pen) => Line([(x, range.Low), (x, range.High)], pen with { Pattern = LinePattern.Solid }, 1.1f);

    public void Band(IEnumerable<(double X, (double Low, double High) Range)> points, Pen pen)
    {
        var shown = points.Where(point => double.IsFinite(point.Range.Low + point.Range.High)).ToList();
        if (shown.Count > 1)
        {
            marks.Add(add =>
            {
                var band = add.Polygon([.. shown.Select(point => At(point.X, point.Range.Low)), .. shown.Select(point => At(point.X, point.Range.High)).Reverse()]);
                (band.FillColor, band.LineWidth) = (pen.Colour.WithAlpha(0.14), 0);
            });
        }
    }

    public void Rectangle(double left, double right, double low, double high, Color fill, Color edge) => marks.Add(add =>
    {
        var rectangle = add.Rectangle(left, right, yScale.Position(low), yScale.Position(high));
        (rectangle.FillColor, rectangle.LineColor, rectangle.LineWidth) = (fill, edge, 1);
    });

    /// <summary>Text centred on a point. Where the value is missing, it stands at the panel's top.</summary>
    public void Text(double x, double y, string text, Lettering lettering, float offsetX = 0)
    {
        if (text is not "")
        {
            marks.Add(add =>
            {
                var label = add.Text(text, double.IsFinite(y) ? At(x, y) : new(x, yScale.Max - (0.045 * (yScale.Max - yScale.Min))));
                lettering.ApplyTo(label.LabelStyle);
                (label.Alignment, label.OffsetX) = (Alignment.MiddleCenter, offsetX);
            });
        }
    }

    /// <summary>A dashed line across the panel.</summary>
    public void Rule(double? y)
    {
        if (y is { } value)
        {
            Line([(xScale.Min, value), (xScale.Max, value)], RulePen, 1);
        }
    }

    /// <summary>A faint line between two categories.</summary>
    public void Divider(double x) => marks.Add(add => add.VerticalLine(x, 1, Inks.Faint));

    public void UprightRule(double x) => Stroke([new(x, yScale.Min), new(x, yScale.Max)], RulePen, 1);

    /// <summary>Draws the data into <paramref name="area"/>, and the ticks around it.</summary>
    public void Draw(SKCanvas canvas, SKRect area, SKSize sheet, TickLabels below)
    {
        using var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(new PixelRect(area.Left, area.Right, area.Bottom, area.Top));
        marks.ForEach(mark => mark(plot.Add));
        plot.Axes.SetLimits(xScale.Min, xScale.Max, yScale.Min, yScale.Max);
        plot.Grid.MajorLineColor = Inks.Faint;
        (plot.Grid.XAxisStyle.IsVisible, plot.Grid.YAxisStyle.IsVisible) = (!xScale.IsCategorical, !yScale.IsCategorical);
        foreach (var axis in plot.Axes.GetAxes())
        {
            Lettering.Tick.ApplyTo(axis.TickLabelStyle);
            Lettering.Tick.ApplyTo(axis.Label);
            axis.FrameLineStyle.Color = Inks.Black;
            axis.FrameLineStyle.AntiAlias = axis.MajorTickStyle.AntiAlias = axis.MinorTickStyle.AntiAlias = true;
            axis.FrameLineStyle.Hairline = axis.MajorTickStyle.Hairline = axis.MinorTickStyle.Hairline = false;
        }

        plot.Axes.Left.TickLabelStyle.OffsetY = 1.5f;
        plot.Axes.Left.TickGenerator = new NumericManual([.. TickLabels.Thinned(yScale.Ticks, area.Height / Lettering.Tick.LineHeight)]);
        plot.Axes.Bottom.TickGenerator = new NumericManual([.. xScale.Ticks.Select(tick => new Tick(tick.Position, "", tick.IsMajor))]);
        using (new SKAutoCanvasRestore(canvas))
        {
            plot.Render(canvas, new PixelRect(0, sheet.Width, sheet.Height, 0));
        }

        below.Draw(canvas, area, xScale);
    }

    private void Stroke(Coordinates[] points, Pen pen, float width)
    {
        if (points.Length > 1)
        {
            marks.Add(add => add.Plottable(new Polyline(points, pen, width)));
        }
    }

    private Coordinates At(double x, double y) => new(x, yScale.Position(y));
}
