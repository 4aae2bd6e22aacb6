using System.Runtime.CompilerServices;

namespace Slog.Solvers.Kernels;

internal abstract partial class Simd
{
    /// <summary>dots ← Zᵀv, for Z the listed columns of X.</summary>
    public abstract void Dots(Matrix x, ReadOnlySpan<int> columns, AlignedVector v, Span<double> dots);

    /// <summary>v ← v + scale·Z·weights, for Z the listed columns of X. A column with weight zero is not read.</summary>
    public abstract void AddColumns(Matrix x, ReadOnlySpan<int> columns, ReadOnlySpan<double> weights, double scale, AlignedVector v);
}

// Four columns share each pass over the vector.
internal sealed unsafe partial class Simd<T>
{
    public override void Dots(Matrix x, ReadOnlySpan<int> columns, AlignedVector v, Span<double> dots)
    {
        nint stride = x.Stride;
        var last = columns.Length - 1;
        fixed (double* start = x.Values, vector = v.Values)
        {
            for (var k = 0; k <= last; k += 4)
            {
                int k1 = Math.Min(k + 1, last), k2 = Math.Min(k + 2, last), k3 = Math.Min(k + 3, last);
                (dots[k], dots[k1], dots[k2], dots[k3]) = FourDots(
                    start + (columns[k] * stride), start + (columns[k1] * stride), start + (columns[k2] * stride), start + (columns[k3] * stride), vector, 0, x.Rows);
            }
        }
    }

    public override void AddColumns(Matrix x, ReadOnlySpan<int> columns, ReadOnlySpan<double> weights, double scale, AlignedVector v)
    {
        fixed (double* start = x.Values, vector = v.Values)
        {
            var pending = new PendingColumns(start);
            for (var k = 0; k < columns.Length; k++)
            {
                if (weights[k] != 0)
                {
                    pending.Add(start + (columns[k] * (nint)x.Stride), T.All(scale * weights[k]), vector, x.Rows);
                }
            }

            pending.Flush(vector, x.Rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double, double, double, double) FourDots(double* c0, double* c1, double* c2, double* c3, double* v, nint from, nint to)
    {
        T s0 = default, s1 = default, s2 = default, s3 = default;
        for (var i = from; i < to; i += T.Count)
        {
            var values = T.Load(v + i);
            s0 = T.AddProduct(s0, values, T.Load(c0 + i));
            s1 = T.AddProduct(s1, values, T.Load(c1 + i));
            s2 = T.AddProduct(s2, values, T.Load(c2 + i));
            s3 = T.AddProduct(s3, values, T.Load(c3 + i));
        }

        return (T.Sum(s0), T.Sum(s1), T.Sum(s2), T.Sum(s3));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFour(double* c0, double* c1, double* c2, double* c3, T w0, T w1, T w2, T w3, double* v, nint from, nint to)
    {
        for (var i = from; i < to; i += T.Count)
        {
            var sum = T.AddProduct(T.AddProduct(T.Load(v + i), w0, T.Load(c0 + i)), w1, T.Load(c1 + i));
            T.Store(v + i, T.AddProduct(T.AddProduct(sum, w2, T.Load(c2 + i)), w3, T.Load(c3 + i)));
        }
    }

    /// <summary>Up to three weighted columns that wait for a fourth, so that one pass adds them all to a vector.</summary>
    private struct PendingColumns(double* anyColumn)
    {
        private double* c0 = anyColumn, c1 = anyColumn, c2 = anyColumn;
        private T w0, w1, w2;
        private int count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double* column, T weight, double* v, nint rows)
        {
            if (count == 3)
            {
                AddFour(c0, c1, c2, column, w0, w1, w2, weight, v, 0, rows);
                count = 0;
                return;
            }

            c0 = c1;
            c1 = c2;
            c2 = column;
            w0 = w1;
            w1 = w2;
            w2 = weight;
            count++;
        }

        /// <summary>One vector of v as it will be once the waiting columns are added.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly T Preview(double* v, nint i)
        {
            var sum = T.Load(v + i);
            if (count > 2)
            {
                sum = T.AddProduct(sum, w0, T.Load(c0 + i));
            }

            if (count > 1)
            {
                sum = T.AddProduct(sum, w1, T.Load(c1 + i));
            }

            if (count > 0)
            {
                sum = T.AddProduct(sum, w2, T.Load(c2 + i));
            }

            return sum;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Flush(double* v, nint rows)
        {
            for (nint i = 0; count > 0 && i < rows; i += T.Count)
            {
                T.Store(v + i, Preview(v, i));
            }
        }
    }
}
