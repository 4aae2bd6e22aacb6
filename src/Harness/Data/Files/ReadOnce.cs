using System.Runtime.CompilerServices;
using Slog.Solvers.Options;

namespace Slog.Harness.Data.Files;

/// <summary>
/// Keeps what was read for a cell of the grid as long as the cell lives. So a file is read once, and runs use the very numbers
/// that their identity was made from, whatever happens to the file overnight. Cells that read alike share one copy.
/// </summary>
/// <param name="keyOf">Equal for settings that read alike.</param>
/// <param name="read">Does the reading.</param>
internal sealed class ReadOnce<T>(Func<Settings, object> keyOf, Func<Settings, T> read)
    where T : class
{
    private readonly ConditionalWeakTable<Settings, T> ofCell = [];
    private readonly Dictionary<object, WeakReference<T>> ofKey = [];

    public T For(Settings settings) => ofCell.TryGetValue(settings, out var kept) ? kept : ofCell.GetValue(settings, Shared);

    private T Shared(Settings settings)
    {
        lock (ofKey)
        {
            var key = keyOf(settings);
            if (!ofKey.TryGetValue(key, out var earlier) || !earlier.TryGetTarget(out var value))
            {
                ofKey[key] = new(value = read(settings));
            }

            return value;
        }
    }
}
