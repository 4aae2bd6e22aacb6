using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Slog.Harness.Outside;

/// <summary>
/// Finds the processes that a child started before it crashed. They are no longer its descendants,
/// but they have inherited a mark in its environment, which only Linux lets us read.
/// </summary>
internal static class Orphans
{
    private const string Variable = "SLOG_CHILD";

    public static void Mark(ProcessStartInfo start) => start.Environment[Variable] = Guid.NewGuid().ToString("N");

    public static List<int> Of(ProcessStartInfo marked)
    {
        var mark = Encoding.ASCII.GetBytes($"{Variable}={marked.Environment[Variable]}");
        return !OperatingSystem.IsLinux() ? [] :
        [
            .. Directory.EnumerateDirectories("/proc")
                .Select(folder => int.TryParse(Path.GetFileName(folder), CultureInfo.InvariantCulture, out var id) ? id : 0)
                .Where(id => id > 0 && Carries(id, mark)),
        ];
    }

    private static bool Carries(int id, byte[] mark)
    {
        try
        {
            return File.ReadAllBytes($"/proc/{id}/environ").AsSpan().IndexOf(mark) >= 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has ended, or is another user's.
            return false;
        }
    }
}
