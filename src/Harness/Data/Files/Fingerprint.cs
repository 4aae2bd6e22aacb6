using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Slog.Solvers.Kernels;
using Slog.Solvers.Problems;

namespace Slog.Harness.Data.Files;

/// <summary>A hash of numbers alone: neither a file's name, place and format nor its columns' names have a part in it.</summary>
internal static class Fingerprint
{
    public static string Of(Matrix x, ReadOnlySpan<double> y = default, Groups? groups = null)
    {
        var hash = new XxHash128();
        hash.Append(MemoryMarshal.AsBytes<int>([x.Rows, x.Columns, y.Length]));
        hash.Append(MemoryMarshal.AsBytes(y));
        for (var j = 0; j < x.Columns; j++)
        {
            hash.Append(MemoryMarshal.AsBytes(x.Column(j)));
        }

        foreach (var members in groups?.Members ?? [])
        {
            hash.Append(MemoryMarshal.AsBytes<int>([members.Length, .. members]));
        }

        return hash.GetCurrentHashAsUInt128().ToString("x32", CultureInfo.InvariantCulture);
    }
}
