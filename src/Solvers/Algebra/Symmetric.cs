using Slog.Solvers.Kernels;

namespace Slog.Solvers.Algebra;

/// <summary>Copies of symmetric matrices, of which only the lower triangle is known.</summary>
internal static class Symmetric
{
    /// <summary>Copies the lower triangle in whole cache lines, as the Cholesky kernel reads it.</summary>
    public static void CopyLower(Matrix from, Matrix to)
    {
        var rows = Matrix.Padded(from.Rows);
        Span<double> source = from.Values, target = to.Values;
        for (var j = 0; j < from.Columns; j++)
        {
            var top = j & -Matrix.Line;
            source.Slice((j * from.Stride) + top, rows - top).CopyTo(target[((j * to.Stride) + top)..]);
        }
    }

    /// <summary>The rows and columns <paramref name="kept"/>, ascending. <paramref name="to"/> may be a corner of <paramref name="from"/>.</summary>
    public static void SelectLower(Matrix from, ReadOnlySpan<int> kept, Matrix to)
    {
        for (var j = 0; j < kept.Length; j++)
        {
            var source = from.Column(kept[j]);
            var target = to.Values.Slice(j * to.Stride, Matrix.Padded(kept.Length));
            target[(j & -Matrix.Line)..j].Clear();
            for (var i = j; i < kept.Length; i++)
            {
                target[i] = source[kept[i]];
            }

            target[kept.Length..].Clear();
        }
    }

    /// <summary>Multiplies by <paramref name="scale"/> and fills the upper triangle from the lower.</summary>
    public static void ScaleAndMirror(Matrix a, double scale)
    {
        const int Block = 16;
        var values = a.Values;
        var (order, stride) = (a.Columns, a.Stride);
        for (var top = 0; top < order; top += Block)
        {
            var bottom = Math.Min(top + Block, order);
            for (var j = 0; j < bottom; j++)
            {
                for (var i = Math.Max(top, j); i < bottom; i++)
                {
                    values[(i * stride) + j] = values[(j * stride) + i] *= scale;
                }
            }
        }
    }
}
