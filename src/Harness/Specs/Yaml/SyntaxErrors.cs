using YamlDotNet.Core;

namespace Slog.Harness.Specs.Yaml;

/// <summary>Puts the YAML parser's complaints in terms of their usual causes.</summary>
internal static class SyntaxErrors
{
    public static string Explain(Exception error, string text, Place place)
    {
        var lines = text.Split('\n');
        var line = lines[Math.Clamp(place.Line - 1, 0, lines.Length - 1)];
        var complaint = error is YamlException ? error.Message.TrimEnd('.') : "It ends too soon";
        bool Says(string words) => complaint.Contains(words, StringComparison.OrdinalIgnoreCase);
        int Unclosed(char open, char close) => text.AsSpan().Count(open) - text.AsSpan().Count(close);

        var remedy =
            Says("tab") || line.AsSpan(0, line.Length - line.TrimStart().Length).Contains('\t') ? "indent with spaces, not tabs"
            : text.Contains('\u00A0', StringComparison.Ordinal) ? "the file has no-break spaces; replace them with ordinary ones"
            : Unclosed('[', ']') != 0 || Unclosed('{', '}') != 0 || Says("flow") ? "look for a missing bracket or comma, here or above"
            : Says("quoted") ? "close the quotes, and use single quotes around text with a backslash"
            : "check the indentation, write a space after each key's colon, and put text that contains ': ' in quotes";
        var near = string.IsNullOrWhiteSpace(line) ? "" : $" at {Names.Quote(line.Trim())}";
        return $"this is not valid YAML{near} ({char.ToLowerInvariant(complaint[0])}{complaint[1..]}); {remedy}";
    }
}
