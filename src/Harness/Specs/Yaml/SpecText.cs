using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Slog.Harness.Specs.Yaml;

/// <summary>Reads a spec's file as text, in whichever Unicode encoding an editor saved it.</summary>
internal static class SpecText
{
    private static readonly SearchValues<char> Controls = SearchValues.Create("\0\a\b\v\f\e");

    public static string Read(string path)
    {
        var bytes = ReadBytes(path);
        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [_, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, _, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        var text = (encoding ?? Encoding.UTF8).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (encoding is null && !Utf8.IsValid(bytes))
        {
            throw Refusal(path, text, text.IndexOf('\uFFFD', StringComparison.Ordinal), "this character is in an unknown encoding; save the file as UTF-8");
        }

        var control = text.AsSpan().IndexOfAny(Controls);
        return control < 0 ? text : throw Refusal(path, text, control, "this is a control character, and a spec is plain text; save the file as UTF-8 text");
    }

    private static byte[] ReadBytes(string path)
    {
        try
        {
            // A pipe or a device has no length, so the limit is on what is read.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var buffer = new byte[(file.CanSeek && file.Length > 0 ? Math.Min(file.Length, SpecLimits.Bytes) : SpecLimits.Bytes) + 1];
            var length = file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            return length <= SpecLimits.Bytes
                ? buffer[..length]
                : throw new InputException($"{path}: a spec may have at most {SpecLimits.Bytes:N0} bytes; keep data in files of their own");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(error is FileNotFoundException or DirectoryNotFoundException ? $"{path}: there is no such file" : $"{path}: cannot be read: {error.Message}");
        }
    }

    private static InputException Refusal(string path, string text, int index, string message)
    {
        var before = text.AsSpan(0, index);
        return new(Mistakes.Format(path, new(before.Count('\n') + 1, index - before.LastIndexOf('\n')), message));
    }
}
