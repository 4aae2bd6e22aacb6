using Slog.Harness.Planning;
using Slog.Harness.Running;

namespace Slog.Harness.Storage.Segments;

/// <summary>Reads one segment, which its process may still be writing.</summary>
internal sealed class SegmentReader(string path) : IDisposable
{
    public const string Extension = ".runs";

    private readonly BinaryReader reader = new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 14));

    /// <summary>Known after <see cref="Scan"/>, unless its frame is damaged.</summary>
    public Machine? Machine { get; private set; }

    private Stream File => reader.BaseStream;

    /// <summary>A store's segments, oldest first.</summary>
    public static string[] PathsIn(string storeFolder) =>
        Directory.Exists(storeFolder) ? [.. Directory.GetFiles(storeFolder, $"*{Extension}").Order(StringComparer.Ordinal)] : [];

    /// <summary>Gives each intact run with its offset.</summary>
    public void Scan(Action<RunId, long> found)
    {
        var (head, content) = (new byte[Frame.HeadBytes], new byte[1024]);
        StoreFormat.RefuseNewer(path, Frame.VersionIn(content.AsSpan(0, File.Read(content, 0, 32))) ?? 0);
        for (long position = 0, end = File.Length; position + Frame.HeadBytes < end;)
        {
            File.Position = position;
            File.ReadExactly(head);
            var length = Frame.ContentLength(head);
            if (length > 0 && length <= end - position - Frame.HeadBytes && ReadContent(head, length, ref content))
            {
                Take(content, position + Frame.HeadBytes + 1, found);
                position += Frame.HeadBytes + length;
            }
            else
            {
                position += head.AsSpan(1).IndexOf(Frame.Marker[0]) is >= 0 and var next ? next + 1 : head.Length;
            }
        }
    }

    public RunResult ReadResult(long offset)
    {
        File.Position = offset;
        return RunCodec.ReadResult(reader);
    }

    public RunDetails ReadDetails(long offset)
    {
        ReadResult(offset);
        return RunCodec.ReadDetails(reader);
    }

    public void Dispose() => reader.Dispose();

    private bool ReadContent(byte[] head, int length, ref byte[] content)
    {
        content = length > content.Length ? new byte[length] : content;
        File.ReadExactly(content, 0, length);
        return Frame.IsIntact(head, content.AsSpan(0, length));
    }

    private void Take(byte[] content, long offset, Action<RunId, long> found)
    {
        if (content[0] == (byte)FrameKind.Run)
        {
            found(RunCodec.IdIn(content.AsSpan(1)), offset);
        }
        else if (content[0] == (byte)FrameKind.Machine)
        {
            File.Position = offset;
            Machine = RunCodec.ReadMachine(reader);
        }
    }
}
