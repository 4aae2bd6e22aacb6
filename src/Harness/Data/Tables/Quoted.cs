using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Data.Tables;

/// <summary>Shows the names of columns in a message.</summary>
internal static class Quoted
{
    private const int MostListed = 12;

    /// <summary>As one word for a spec or a command: in quotes only where it needs them.</summary>
    public static string Word(string name) => name.Length < 40 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '.') ? name : Names.Quote(name);

    public static string List(IEnumerable<string> names)
    {
        string[] all = [.. names];
        var listed = string.Join(", ", all.Take(MostListed).Select(Names.Quote));
        return all.Length > MostListed ? $"{listed} and {all.Length - MostListed} more" : listed;
    }
}
