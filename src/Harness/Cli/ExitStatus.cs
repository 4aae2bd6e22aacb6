namespace Slog.Harness.Cli;

/// <summary>What scripts see.</summary>
internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A run failed, or the results could not be written.</summary>
    public const int Failed = 1;

    /// <summary>Bad usage, spec or data.</summary>
    public const int BadInput = 2;

    public const int Interrupted = 130;
}
