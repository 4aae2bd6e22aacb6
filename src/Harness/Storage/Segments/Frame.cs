using System.Buffers.Binary;
using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Slog.Harness.Storage.Segments;

/// <summary>What a frame holds: the first byte of its content.</summary>
internal enum FrameKind : byte
{
    Machine = 1,
    Run = 2,
}

/// <summary>
/// A segment is the line "slog runs VERSION" and then frames: a marker, the content's length, its checksum, the content.
/// After a torn or damaged frame, a reader looks for the next marker.
/// </summary>
internal static class Frame
{
    public const int HeadBytes = 16;

    private const string Signature = "slog runs ";

    public static ReadOnlySpan<byte> Marker => [0xF5, 0x4C, 0x9E, 0x47];

    public static byte[] FirstLine => Encoding.ASCII.GetBytes($"{Signature}{StoreFormat.Version}\n");

    /// <summary>Null if the line is torn or damaged.</summary>
    public static long? VersionIn(ReadOnlySpan<byte> start)
    {
        var line = Encoding.ASCII.GetString(start[..Math.Max(0, start.IndexOf((byte)'\n'))]);
        return line.StartsWith(Signature, StringComparison.Ordinal) && long.TryParse(line[Signature.Length..], CultureInfo.InvariantCulture, out var version)
            ? version
            : null;
    }

    public static ReadOnlyMemory<byte> Of(FrameKind kind, Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream(256) { Position = HeadBytes };
        using var writer = new BinaryWriter(stream, Encoding.UTF8);
        writer.Write((byte)kind);
        write(writer);

        var frame = stream.GetBuffer().AsMemory(0, (int)stream.Length);
        var content = frame.Span[HeadBytes..];
        Marker.CopyTo(frame.Span);
        BinaryPrimitives.WriteInt32LittleEndian(frame.Span[4..], content.Length);
        BinaryPrimitives.WriteUInt64LittleEndian(frame.Span[8..], XxHash3.HashToUInt64(content));
        return frame;
    }

    /// <summary>The length of the content, or 0 if this is not the head of a frame.</summary>
    public static int ContentLength(ReadOnlySpan<byte> head) => head.StartsWith(Marker) ? Math.Max(0, BinaryPrimitives.ReadInt32LittleEndian(head[4..])) : 0;

    public static bool IsIntact(ReadOnlySpan<byte> head, ReadOnlySpan<byte> content) =>
        BinaryPrimitives.ReadUInt64LittleEndian(head[8..]) == XxHash3.HashToUInt64(content);
}
