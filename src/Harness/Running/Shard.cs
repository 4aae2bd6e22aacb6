using System.IO.Hashing;
using System.Text;

namespace Slog.Harness.Running;

/// <summary>Part <paramref name="Index"/>, from 1, of <paramref name="Count"/>. A data set belongs to one part, whatever is stored.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MostShards = 100_000;

    /// <summary>
    /// Each <paramref name="count"/> neighbouring data sets go one to a shard. Where the dealing starts varies, or else
    /// one shard could get the costliest cell in every replicate, and the first data set of every study.
    /// </summary>
    public static Shard Of(string study, long dataSet, int count)
    {
        var start = XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(study), seed: dataSet / count) % (ulong)count;
        return new((int)((dataSet + (long)start) % count) + 1, count);
    }

    public override string ToString() => $"{Index}/{Count}";
}
