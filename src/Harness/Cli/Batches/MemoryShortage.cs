using Slog.Harness.Running;
using Slog.Harness.Storage;

namespace Slog.Harness.Cli.Batches;

/// <summary>A problem that would not fit even alone.</summary>
internal static class MemoryShortage
{
    /// <summary>The message for a surveyed study, or null if all of it fits.</summary>
    public static string? Of(StoredStudy study, Capacity capacity) => study.Largest is var (cell, bytes) && bytes > capacity.Memory
        ? $"{study.Plan.Study.Path}: a run with n = {cell.Description.N} and p = {cell.Description.P} needs about {Words.Bytes(bytes)} of memory, "
            + $"and runs may take {Words.Bytes(capacity.Memory)} here; make the problem smaller, or give slog more memory"
        : null;
}
