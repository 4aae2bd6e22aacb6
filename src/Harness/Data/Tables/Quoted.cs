namespace Slog.Harness.Data.Tables;

/// <summary>Shows text from a file in a message.</summary>
internal static class Quoted
{
    private const int Longest = 60;
    private const int MostListed = 12;

    /// <summary>In quotes, cut to a readable length, and with nothing that a terminal would act on.</summary>
    public static string Text(string text) =>
        $"'{string.Concat(text.Take(Longest).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > Longest ? "…" : "")}'";

    /// <summary>As one word for a spec or a command: in quotes only where it needs them.</summary>
    public static string Word(string text) => text.Length <= Longest && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '.') ? text : Text(text);

    public static string List(IEnumerable<string> texts)
    {
        string[] all = [.. texts];
        var listed = string.Join(", ", all.Take(MostListed).Select(Text));
        return all.Length > MostListed ? $"{listed} and {all.Length - MostListed} more" : listed;
    }
}
