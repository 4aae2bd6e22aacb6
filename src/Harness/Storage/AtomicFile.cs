namespace Slog.Harness.Storage;

/// <summary>Replaces a file by renaming a complete one over it, so that a reader sees the old content or the new.</summary>
internal static class AtomicFile
{
    private const string Unfinished = ".unfinished";

    public static void WriteText(string path, string text) => WriteBytes(path, System.Text.Encoding.UTF8.GetBytes(text));

    public static void WriteBytes(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <summary>Makes the folder if need be. <paramref name="write"/> may close the stream.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        var temporary = Path.Combine(folder, $".{Guid.NewGuid():N}{Unfinished}");
        try
        {
            using (var handle = File.OpenHandle(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.ReadWrite))
            {
                using (var stream = new FileStream(temporary, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, 1 << 16))
                {
                    write(stream);
                }

                RandomAccess.FlushToDisk(handle);
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            throw WriteFailure.At(path, error);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Removes what killed processes left in a folder that nobody else is writing to.</summary>
    public static void RemoveUnfinished(string folder)
    {
        foreach (var path in Directory.Exists(folder) ? Directory.GetFiles(folder, $".*{Unfinished}") : [])
        {
            File.Delete(path);
        }
    }
}
