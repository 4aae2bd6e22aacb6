namespace Slog.Solvers.Kernels;

internal abstract partial class Simd
{
    /// <summary>
    /// Replaces the lower triangle of A by L with LLᵀ = A, and the rest of each diagonal cache line by zeros.
    /// Returns false, with A spoilt, at a squared pivot that is not above <paramref name="smallestPivot"/>.
    /// </summary>
    public abstract bool Cholesky(Matrix a, double smallestPivot);
}

// Right-looking by wide panels, and left-looking by four columns within each.
internal sealed unsafe partial class Simd<T>
{
    public override bool Cholesky(Matrix a, double smallestPivot)
    {
        var order = a.Columns;
        nint stride = a.Stride;
        var panelWidth = order > 400 ? 96 : 48;
        fixed (double* start = a.Values)
        {
            for (var first = 0; first < order; first += panelWidth)
            {
                var corner = start + (first * stride) + first;
                var width = Math.Min(panelWidth, order - first);
                if (!FactorPanel(corner, stride, order - first, width, smallestPivot))
                {
                    return false;
                }

                if (first + width < order)
                {
                    UpdateTrailing(corner + width, stride, order - first - width, width);
                }
            }
        }

        return true;
    }

    private static void UpdateTrailing(double* below, nint stride, int order, int width)
    {
        fixed (double* panels = Panels(order))
        {
            for (var k = 0; k < width; k++)
            {
                PackColumn(below + (k * stride), order, 1, width, panels + (k * PanelHeight));
            }

            MultiplyPanels(panels, order, width, new() { Start = below + (width * stride), Stride = stride, Sign = -1 });
        }
    }

    private static bool FactorPanel(double* a, nint stride, int order, int width, double smallestPivot)
    {
        var rows = Matrix.Padded(order);
        for (var j = 0; j < width; j += 4)
        {
            var top = j & -Matrix.Line;
            var columns = a + (j * stride);
            var count = Math.Min(4, width - j);
            if (j > 0)
            {
                Tile<T>.Multiply(a + top, a + j, stride, j, rows - top, new() { Start = columns + top, Stride = stride, Columns = count, Sign = -1 });
            }

            if (!FactorCorner(columns + j, stride, count, smallestPivot))
            {
                return false;
            }

            if (j + 4 < order)
            {
                SolveBelowCorner(columns + j, stride, rows - j);
            }

            for (var k = 0; k < count; k++)
            {
                for (var i = top; i < j + k; i++)
                {
                    columns[(k * stride) + i] = 0;
                }
            }
        }

        return true;
    }

    private static bool FactorCorner(double* a, nint stride, int order, double smallestPivot)
    {
        for (var j = 0; j < order; j++)
        {
            var column = a + (j * stride);
            var pivot = column[j];
            if (!(pivot > smallestPivot))
            {
                return false;
            }

            // The next pivot waits for this division only, not for the root.
            var inverse = 1 / pivot;
            column[j] = Math.Sqrt(pivot);
            for (var k = j + 1; k < order; k++)
            {
                for (var i = k; i < order; i++)
                {
                    a[(k * stride) + i] -= column[i] * column[k] * inverse;
                }

                column[k] *= column[j] * inverse;
            }
        }

        return true;
    }

    // The rows under a factored 4 × 4 corner, times its inverse transpose.
    private static void SolveBelowCorner(double* c0, nint stride, int rows)
    {
        double* c1 = c0 + stride, c2 = c1 + stride, c3 = c2 + stride;
        double d0 = 1 / c0[0], d1 = 1 / c1[1], d2 = 1 / c2[2], d3 = 1 / c3[3];
        double l10 = -c0[1], l20 = -c0[2], l30 = -c0[3], l21 = -c1[2], l31 = -c1[3], l32 = -c2[3];
        var i = 4;
        for (; (rows - i) % T.Count != 0; i++)
        {
            var x0 = c0[i] *= d0;
            var x1 = c1[i] = (c1[i] + (x0 * l10)) * d1;
            var x2 = c2[i] = (c2[i] + (x0 * l20) + (x1 * l21)) * d2;
            c3[i] = (c3[i] + (x0 * l30) + (x1 * l31) + (x2 * l32)) * d3;
        }

        for (; i < rows; i += T.Count)
        {
            var x0 = T.Load(c0 + i) * T.All(d0);
            var x1 = T.AddProduct(T.Load(c1 + i), x0, T.All(l10)) * T.All(d1);
            var x2 = T.AddProduct(T.AddProduct(T.Load(c2 + i), x0, T.All(l20)), x1, T.All(l21)) * T.All(d2);
            var x3 = T.AddProduct(T.AddProduct(T.AddProduct(T.Load(c3 + i), x0, T.All(l30)), x1, T.All(l31)), x2, T.All(l32)) * T.All(d3);
            T.Store(c0 + i, x0);
            T.Store(c1 + i, x1);
            T.Store(c2 + i, x2);
            T.Store(c3 + i, x3);
        }
    }
}
