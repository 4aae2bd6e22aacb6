namespace Slog.Solvers.Kernels;

/// <summary>
/// The matrices of one run. Disposing hands their memory to the thread's next run, so that times do not
/// measure the operating system's page faults.
/// </summary>
internal sealed class Workspace : IDisposable
{
    private const long MostDoublesKept = 16 << 20;
    private const int MostArraysKept = 256;

    [ThreadStatic]
    private static List<double[]>? spare;

    private readonly List<double[]> taken = [];

    /// <summary>For one that lasts as long as its owner and is never disposed. It leaves the thread's memory to the timed runs.</summary>
    public bool IsLasting { get; init; }

    public AlignedVector Vector(int length) => new(Zeros(length, 1));

    public AlignedVector CopyOf(ReadOnlySpan<double> values)
    {
        var copy = Vector(values.Length);
        values.CopyTo(copy.Span);
        return copy;
    }

    public Matrix Zeros(int rows, int columns)
    {
        var matrix = Uninitialised(rows, columns);
        matrix.Values.Clear();
        return matrix;
    }

    /// <summary>For a matrix that a kernel will fill, padding included.</summary>
    public Matrix Uninitialised(int rows, int columns)
    {
        var storage = Take(Matrix.StorageFor(rows, columns));
        taken.Add(storage);
        return Matrix.Over(storage, rows, columns);
    }

    /// <summary>A larger matrix of zeros with <paramref name="old"/> in its corner.</summary>
    public Matrix Grown(Matrix old, int rows, int columns)
    {
        var grown = Zeros(rows, columns);
        for (var j = 0; j < old.Columns; j++)
        {
            old.Column(j).CopyTo(grown.Column(j));
        }

        return grown;
    }

    public void Dispose()
    {
        var kept = spare ??= [];
        kept.AddRange(taken);
        taken.Clear();
        var (first, total) = (kept.Count, 0L);
        while (first > 0 && kept.Count - first < MostArraysKept && (total += kept[first - 1].Length) <= MostDoublesKept)
        {
            first--;
        }

        kept.RemoveRange(0, first);
    }

    private double[] Take(int length)
    {
        var kept = spare ??= [];
        for (var i = kept.Count - 1; i >= 0 && !IsLasting; i--)
        {
            var candidate = kept[i];
            if (candidate.Length >= length && candidate.Length <= length + (length / 2L))
            {
                kept.RemoveAt(i);
                return candidate;
            }
        }

        return GC.AllocateUninitializedArray<double>(length, pinned: true);
    }
}
