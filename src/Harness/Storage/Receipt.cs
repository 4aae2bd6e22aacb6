using System.Text.Json;

namespace Slog.Harness.Storage;

/// <summary>Enough of a file to tell that it has been changed or removed.</summary>
internal sealed record FileMark(string Name, long Length, long WrittenTicks)
{
    public static FileMark Of(string outFolder, string path) => new FileInfo(path) is var file && file.Exists
        ? new(Path.GetRelativePath(outFolder, path), file.Length, file.LastWriteTimeUtc.Ticks)
        : new(Path.GetRelativePath(outFolder, path), -1, 0);
}

/// <summary>What the last drawing of a study was made from, said and wrote. It only saves time, and may be lost.</summary>
internal sealed record Receipt(string Digest, IReadOnlyList<string> Lines, IReadOnlyList<FileMark> Files)
{
    private const string FileName = ".drawn.json";

    public static Receipt? Read(ResultsFolder folder)
    {
        try
        {
            return JsonSerializer.Deserialize(File.ReadAllBytes(folder.PathOf(FileName)), StorageJson.Readable.Receipt);
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return null;
        }
    }

    public void Write(ResultsFolder folder) => AtomicFile.WriteText(folder.PathOf(FileName), JsonSerializer.Serialize(this, StorageJson.Readable.Receipt));
}
