namespace Slog.Harness.Storage;

/// <summary>A full disk, a quota or a limit on file size.</summary>
internal static class WriteFailure
{
    // The runtime reports a file that may not grow as a bad argument named "value".
    public static bool Is(Exception error) =>
        error is IOException || (error is ArgumentOutOfRangeException { ParamName: "value" } && error.Message.Contains("file", StringComparison.Ordinal));

    public static IOException At(string path, Exception error)
    {
        // The runtime's message ends with a path, which may be a temporary one.
        var cause = error is IOException ? error.Message.Split(" : '")[0].TrimEnd('.') : "File too large";
        return new($"cannot write '{path}': {cause}. The runs stored so far are safe; once this is mended, the same command carries on.", error);
    }
}
