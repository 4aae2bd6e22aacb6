using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Slog.Harness.Report;

/// <summary>Markup. Whatever is interpolated into it is escaped, unless it is markup itself, so users' text stays text.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + (16 * formattedCount));

    public static Html None => new(0, 0);

    public static Html Of(Html interpolated) => interpolated;

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(string? value) => text.Append(WebUtility.HtmlEncode(value));

    public void AppendFormatted(int value) => text.Append(value);

    public void AppendFormatted(Html markup) => text.Append(markup.text);

    public void AppendFormatted(IEnumerable<Html> lines) => text.AppendJoin('\n', lines);

    public override string ToString() => text.ToString();
}
