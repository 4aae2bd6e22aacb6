using Slog.Harness.Running;
using Slog.Harness.Specs;

namespace Slog.Harness.Storage;

/// <summary>
/// The operating system's locks on empty files, which end with their process however it dies. They keep work from
/// being done twice; where a file system ignores them, the store is still safe, as processes share no file.
/// </summary>
internal sealed class StudyLock(params IDisposable[] files) : IDisposable
{
    // Another process may hold a lock for a moment, only to see whether it is free.
    private const int Tries = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>A whole study is run by one process, or by the shards of one split.</summary>
    /// <exception cref="InputException">Another process is at the same work.</exception>
    public static StudyLock ForRunning(ResultsFolder folder, Shard? shard)
    {
        var study = Take(folder, "study", alone: shard is null, "this study");
        if (shard is null)
        {
            return new(study);
        }

        FileStream? own = null;
        try
        {
            var split = $"-of-{shard.Count}";
            own = Take(folder, $"shard-{shard.Index}{split}", alone: true, $"shard {shard} of this study");
            foreach (var other in Directory.GetFiles(folder.Locks, "shard-*").Where(path => !path.EndsWith(split, StringComparison.Ordinal)))
            {
                Take(folder, Path.GetFileName(other), alone: false, $"this study, split into another number of shards than {shard.Count}").Dispose();
            }

            return new(own, study);
        }
        catch
        {
            own?.Dispose();
            study.Dispose();
            throw;
        }
    }

    /// <summary>Waits its turn, so that tables from an earlier look at the store never replace later ones.</summary>
    public static StudyLock ForCollecting(ResultsFolder folder)
    {
        while (true)
        {
            if (TryTake(folder, "tables", alone: true) is { } file)
            {
                return new(file);
            }

            Thread.Sleep(Pause);
        }
    }

    public void Dispose() => Array.ForEach(files, file => file.Dispose());

    private static FileStream Take(ResultsFolder folder, string name, bool alone, string work)
    {
        for (var i = 0; i < Tries; i++)
        {
            if (TryTake(folder, name, alone) is { } file)
            {
                return file;
            }

            Thread.Sleep(Pause);
        }

        throw new InputException(
            $"{folder.Root}: another slog process is already running {work}. Wait for it or stop it; 'slog plot' draws its results so far.");
    }

    private static FileStream? TryTake(ResultsFolder folder, string name, bool alone)
    {
        var path = Path.Combine(Directory.CreateDirectory(folder.Locks).FullName, name);
        try
        {
            // NFS wants a file open for writing under an exclusive lock, and for reading under a shared one.
            return new(path, FileMode.OpenOrCreate, alone ? FileAccess.ReadWrite : FileAccess.Read, alone ? FileShare.None : FileShare.Read, bufferSize: 0);
        }
        catch (IOException error) when (IsTaken(error))
        {
            return null;
        }
    }

    // A sharing violation on Windows, and EWOULDBLOCK elsewhere.
    private static bool IsTaken(IOException error) =>
        error.HResult == (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
