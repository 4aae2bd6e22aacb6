namespace Slog.Harness.Cli;

/// <summary>Writes to the console. A closed terminal or a full disk behind it must not end a batch.</summary>
internal static class Messages
{
    /// <summary>A result, for standard output.</summary>
    public static void Print(string line) => Write(Console.Out, line);

    /// <summary>Progress, a notice or an error, for standard error.</summary>
    public static void Say(string line) => Write(Console.Error, line);

    private static void Write(TextWriter writer, string line)
    {
        try
        {
            writer.WriteLine(line);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Nobody is listening, and the log has it.
        }
    }
}
