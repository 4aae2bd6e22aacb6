namespace Slog.Solvers.Problems;

/// <summary>A problem cannot be posed or solved as asked. The message tells a user why.</summary>
internal sealed class UnsolvableException(string message) : Exception(message);
