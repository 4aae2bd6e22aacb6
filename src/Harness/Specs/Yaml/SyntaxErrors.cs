using YamlDotNet.Core;

namespace Slog.Harness.Specs.Yaml;

/// <summary>Puts the YAML parser's complaints in terms of their usual causes.</summary>
internal static class SyntaxErrors
{
    public static (Place Place, string Message) Explain(Exception error, string text, Place place)
    {
        var lines = text.Split('\n');
        var complaint = error is YamlException ? error.Message.TrimEnd('.') : "It ends too soon";
        bool Says(string words) => complaint.Contains(words, StringComparison.OrdinalIgnoreCase);
        int Unclosed(char open, char close) => text.AsSpan().Count(open) - text.AsSpan().Count(close);

        var tabbed = Array.FindIndex(lines, line => line.TrimStart(' ') is ['\t', ..] && line.Trim() is [not '#', ..]);
        if (tabbed >= 0 && (Says("tab") || tabbed < place.Line))
        {
            return (new(tabbed + 1, lines[tabbed].IndexOf('\t', StringComparison.Ordinal) + 1), "this line is indented with a tab; YAML takes spaces, not tabs");
        }

        var remedy =
            text.StartsWith("```", StringComparison.Ordinal) ? "remove the lines of backticks that were copied with it"
            : text.Contains('\u00A0', StringComparison.Ordinal) ? "the file has no-break spaces; replace them with ordinary ones"
            : Unclosed('[', ']') != 0 || Unclosed('{', '}') != 0 || Says("flow") ? "look for a missing bracket or comma, here or above"
            : Says("quoted") ? "close the quotes, and use single quotes around text with a backslash"
            : "check the indentation, write a space after each key's colon, and put text that contains ': ' in quotes";
        var near = lines.ElementAtOrDefault(place.Line - 1)?.Trim() is { Length: > 0 } written ? $" at {Names.Quote(written)}" : "";
        return (place, $"this is not valid YAML{near} ({char.ToLowerInvariant(complaint[0])}{complaint[1..]}); {remedy}");
    }
}
