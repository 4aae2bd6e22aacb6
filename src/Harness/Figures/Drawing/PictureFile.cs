using System.Text;
using System.Xml.Linq;
using SkiaSharp;
using Slog.Harness.Storage;

namespace Slog.Harness.Figures.Drawing;

/// <summary>Writes pictures as PNG and SVG.</summary>
internal static class PictureFile
{
    private const float PixelsPerUnit = 2;
    private const float MostPixels = 2e7f;

    /// <summary>Writes SVG if the path ends in .svg, and otherwise PNG.</summary>
    public static void Save(IPicture picture, string path) =>
        AtomicFile.WriteBytes(path, path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? Svg(picture) : Png(picture));

    private static byte[] Png(IPicture picture)
    {
        var zoom = Math.Min(PixelsPerUnit, MathF.Sqrt(MostPixels / (picture.Size.Width * picture.Size.Height)));
        using var surface = SKSurface.Create(new SKImageInfo((int)(zoom * picture.Size.Width), (int)(zoom * picture.Size.Height), SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(zoom);
        picture.Draw(surface.Canvas);
        using var pixels = surface.PeekPixels();
        using var data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 4));
        return data!.ToArray();
    }

    // Text stays text. Each letter has its own position, so the layout holds where a viewer falls back to another font.
    private static byte[] Svg(IPicture picture)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(picture.Size), stream))
        {
            picture.Draw(canvas);
        }

        stream.Position = 0;
        var svg = XElement.Load(stream);
        svg.SetAttributeValue("viewBox", $"0 0 {picture.Size.Width} {picture.Size.Height}");
        svg.SetAttributeValue("font-family", $"'{Lettering.Family}', Verdana, sans-serif");
        foreach (var text in svg.Descendants(svg.Name.Namespace + "text"))
        {
            text.SetAttributeValue("font-family", null);
            text.Value = text.Value.Trim('\n', '\t');
            text.SetAttributeValue(XNamespace.Xml + "space", "preserve");
        }

        return Encoding.UTF8.GetBytes($"{svg}\n");
    }
}
