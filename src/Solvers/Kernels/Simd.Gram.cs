namespace Slog.Solvers.Kernels;

internal abstract partial class Simd
{
    /// <summary>The lower triangle of ZᵀZ, for Z the listed columns of X.</summary>
    public abstract void Gram(Matrix x, ReadOnlySpan<int> columns, Matrix lower);

    /// <summary>The lower triangle of Z·diag(weights)·Zᵀ, for Z the listed columns of X, at least one, and weights ≥ 0.</summary>
    public abstract void WeightedGram(Matrix x, ReadOnlySpan<int> columns, ReadOnlySpan<double> weights, Matrix lower);
}

// Both products are sums of outer products. A slice of their terms is packed into panels that the tile reads in order.
internal sealed unsafe partial class Simd<T>
{
    private const int PanelHeight = 24;
    private const int SliceDepth = 128;

    [ThreadStatic]
    private static Matrix panelStorage;

    public override void Gram(Matrix x, ReadOnlySpan<int> columns, Matrix lower)
    {
        var order = columns.Length;
        var slice = EvenSlice(x.Rows);
        fixed (double* source = x.Values, panels = Panels(order), target = lower.Values)
        {
            for (var first = 0; first < x.Rows; first += slice)
            {
                var depth = Math.Min(slice, x.Rows - first);
                PackTransposed(source + first, x.Stride, columns, depth, panels);
                MultiplyPanels(panels, order, depth, new() { Start = target, Stride = lower.Stride, Sign = 1, Overwrite = first == 0 });
            }
        }
    }

    public override void WeightedGram(Matrix x, ReadOnlySpan<int> columns, ReadOnlySpan<double> weights, Matrix lower)
    {
        var slice = EvenSlice(columns.Length);
        fixed (double* source = x.Values, panels = Panels(x.Rows), target = lower.Values)
        {
            for (var first = 0; first < columns.Length; first += slice)
            {
                var depth = Math.Min(slice, columns.Length - first);
                for (var k = 0; k < depth; k++)
                {
                    PackColumn(source + ((nint)columns[first + k] * x.Stride), x.Rows, Math.Sqrt(weights[first + k]), depth, panels + (k * PanelHeight));
                }

                MultiplyPanels(panels, x.Rows, depth, new() { Start = target, Stride = lower.Stride, Sign = 1, Overwrite = first == 0 });
            }
        }
    }

    private static int EvenSlice(int terms)
    {
        var slices = Math.Max(1, (terms + SliceDepth - 1) / SliceDepth);
        return (terms + slices - 1) / slices;
    }

    private static Span<double> Panels(int order)
    {
        var count = (order / PanelHeight) + 1;
        if (panelStorage.Columns < count)
        {
            panelStorage = Matrix.Zeros(PanelHeight * SliceDepth, count);
        }

        return panelStorage.Values;
    }

    private static void PackColumn(double* column, int rows, double scale, int depth, double* packed)
    {
        var factor = T.All(scale);
        rows = Matrix.Padded(rows);
        for (var top = 0; top < rows; top += PanelHeight, packed += PanelHeight * depth)
        {
            var height = Math.Min(PanelHeight, rows - top);
            for (var i = 0; i < height; i += T.Count)
            {
                T.Store(packed + i, T.Load(column + top + i) * factor);
            }
        }
    }

    private static void PackTransposed(double* source, nint stride, ReadOnlySpan<int> columns, int depth, double* panels)
    {
        var zeros = stackalloc double[SliceDepth];
        for (var j = 0; j < Matrix.Padded(columns.Length); j += 4)
        {
            var to = panels + (j / PanelHeight * PanelHeight * (nint)depth) + (j % PanelHeight);
            var x0 = j < columns.Length ? source + (columns[j] * stride) : zeros;
            var x1 = j + 1 < columns.Length ? source + (columns[j + 1] * stride) : zeros;
            var x2 = j + 2 < columns.Length ? source + (columns[j + 2] * stride) : zeros;
            var x3 = j + 3 < columns.Length ? source + (columns[j + 3] * stride) : zeros;
            for (nint k = 0; k < depth; k++, to += PanelHeight)
            {
                (to[0], to[1], to[2], to[3]) = (x0[k], x1[k], x2[k], x3[k]);
            }
        }
    }

    // Fills the lower triangle, in whole cache lines: those on the diagonal reach a little above it.
    private static void MultiplyPanels(double* panels, int order, int depth, Tile<T>.Target c)
    {
        var corner = c.Start;
        var rows = Matrix.Padded(order);
        for (var left = 0; left < order; left += PanelHeight)
        {
            var right = Math.Min(left + PanelHeight, order);
            for (var top = left; top < rows; top += PanelHeight)
            {
                var bottom = Math.Min(top + PanelHeight, rows);
                for (var j = left; j < right; j += Tile<T>.Width)
                {
                    var i = Math.Max(top, j & -Matrix.Line);
                    c.Start = corner + (j * c.Stride) + i;
                    c.Columns = right - j;
                    Tile<T>.Multiply(panels + ((nint)top * depth) + (i - top), panels + ((nint)left * depth) + (j - left), PanelHeight, depth, bottom - i, c);
                }
            }
        }
    }
}
