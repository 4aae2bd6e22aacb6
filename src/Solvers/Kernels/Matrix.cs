using System.Runtime.CompilerServices;

namespace Slog.Solvers.Kernels;

/// <summary>
/// A column-major view of doubles. Each column starts on a cache line and is padded with zeros to a whole
/// number of them, so kernels may work on whole vectors past the last row.
/// </summary>
internal readonly struct Matrix
{
    /// <summary>Doubles in a cache line, and in the widest vector.</summary>
    public const int Line = 8;

    private readonly double[] storage;
    private readonly int offset;

    private Matrix(double[] storage, int offset, int rows, int columns, int stride)
    {
        this.storage = storage;
        this.offset = offset;
        Rows = rows;
        Columns = columns;
        Stride = stride;
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Stride { get; }

    /// <summary>All the columns with their padding, for kernels to pin.</summary>
    public Span<double> Values => storage.AsSpan(offset, Stride * Columns);

    public ref double this[int row, int column] => ref storage[offset + (column * Stride) + row];

    public static int Padded(int count) => (count + Line - 1) & -Line;

    public static Matrix Zeros(int rows, int columns) =>
        Over(GC.AllocateArray<double>(StorageFor(rows, columns), pinned: true), rows, columns);

    public static int StorageFor(int rows, int columns) => checked((StrideFor(rows) * columns) + Line);

    /// <summary>A matrix on storage that does not move.</summary>
    public static unsafe Matrix Over(double[] pinned, int rows, int columns)
    {
        var address = (nint)Unsafe.AsPointer(ref pinned[0]);
        return new(pinned, (int)(-address & ((Line * sizeof(double)) - 1)) / sizeof(double), rows, columns, StrideFor(rows));
    }

    public Span<double> Column(int column) => storage.AsSpan(offset + (column * Stride), Rows);

    /// <summary>The top left corner, sharing this matrix's storage.</summary>
    public Matrix Corner(int rows, int columns) => new(storage, offset, rows, columns, Stride);

    /// <summary>Neighbouring columns, sharing this matrix's storage.</summary>
    public Matrix ColumnRange(int first, int count) => new(storage, offset + (first * Stride), Rows, count, Stride);

    // An odd number of lines spreads a row over all cache sets.
    private static int StrideFor(int rows) => Padded(rows) | Line;
}
