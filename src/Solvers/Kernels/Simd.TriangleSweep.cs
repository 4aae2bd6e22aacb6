using System.Runtime.CompilerServices;

namespace Slog.Solvers.Kernels;

internal abstract partial class Simd
{
    /// <summary>
    /// The same sweep as <see cref="Sweep"/>, reading half the matrix. A move reaches later coordinates' gradients at once,
    /// and earlier ones in the next sweep, through <paramref name="falls"/>: minus each coordinate's last move, zero to begin with.
    /// </summary>
    /// <returns>The largest (Δb_j)².</returns>
    public abstract double SweepTriangle(TiledTriangle gram, in Coordinates state, AlignedVector falls);
}

// Each stack of tiles is read downwards from afar, and then upwards while its end is still in the nearest cache.
internal sealed unsafe partial class Simd<T>
{
    private const int Side = TiledTriangle.Side;

    public override double SweepTriangle(TiledTriangle gram, in Coordinates state, AlignedVector falls)
    {
        nint rows = Matrix.Padded(gram.Order), stride = gram.Tiles.Stride;
        var largest = 0.0;
        fixed (double* tiles = gram.Tiles.Values, b = state.B.Values, g = state.Gradient.Values, penalty = state.Penalty.Values, fall = falls.Values)
        {
            var stack = tiles;
            for (nint top = 0; top < rows; top += Side, stack += stride + (Side * Side))
            {
                PullUp(stack, fall + top, rows - top);
                largest = Math.Max(largest, SweepTile(stack, b + top, g + top, penalty + top, fall + top));
                PushDown(stack, fall + top, g + top, rows - top);
            }
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint TileOffset(nint row) => T.Count == Side ? row * Side : ((row & -Side) * Side) + (row & (Side - 1));

    // The block's old falls have reached every earlier block, so their place can carry the sums.
    private static void PullUp(double* stack, double* fall, nint rows)
    {
        T s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
        for (nint i = Side; i < rows; i += T.Count)
        {
            var tile = stack + TileOffset(i);
            var f = T.Load(fall + i);
            s0 = T.AddProduct(s0, f, T.Load(tile));
            s1 = T.AddProduct(s1, f, T.Load(tile + Side));
            s2 = T.AddProduct(s2, f, T.Load(tile + (2 * Side)));
            s3 = T.AddProduct(s3, f, T.Load(tile + (3 * Side)));
            s4 = T.AddProduct(s4, f, T.Load(tile + (4 * Side)));
            s5 = T.AddProduct(s5, f, T.Load(tile + (5 * Side)));
            s6 = T.AddProduct(s6, f, T.Load(tile + (6 * Side)));
            s7 = T.AddProduct(s7, f, T.Load(tile + (7 * Side)));
        }

        (fall[0], fall[1], fall[2], fall[3]) = (T.Sum(s0), T.Sum(s1), T.Sum(s2), T.Sum(s3));
        (fall[4], fall[5], fall[6], fall[7]) = (T.Sum(s4), T.Sum(s5), T.Sum(s6), T.Sum(s7));
    }

    private static void PushDown(double* stack, double* fall, double* g, nint rows)
    {
        T f0 = T.All(fall[0]), f1 = T.All(fall[1]), f2 = T.All(fall[2]), f3 = T.All(fall[3]);
        T f4 = T.All(fall[4]), f5 = T.All(fall[5]), f6 = T.All(fall[6]), f7 = T.All(fall[7]);
        for (var i = rows - T.Count; i >= Side; i -= T.Count)
        {
            var tile = stack + TileOffset(i);
            T even = T.AddProduct(T.Load(g + i), f0, T.Load(tile)), odd = f1 * T.Load(tile + Side);
            even = T.AddProduct(even, f2, T.Load(tile + (2 * Side)));
            odd = T.AddProduct(odd, f3, T.Load(tile + (3 * Side)));
            even = T.AddProduct(even, f4, T.Load(tile + (4 * Side)));
            odd = T.AddProduct(odd, f5, T.Load(tile + (5 * Side)));
            T.Store(g + i, T.AddProduct(even, f6, T.Load(tile + (6 * Side))) + T.AddProduct(odd, f7, T.Load(tile + (7 * Side))));
        }
    }

    private static double SweepTile(double* tile, double* b, double* g, double* penalty, double* fall)
    {
        T largest = default;
        for (var i = 0; i < Side; i += T.Count)
        {
            T.Store(g + i, T.Load(g + i) + T.Load(fall + i));
        }

        for (var first = 0; first < Side; first += T.Count)
        {
            T gradient = T.Load(g + first), old = T.Load(b + first), lambda = T.Load(penalty + first);
            for (var lane = 0; lane < T.Count; lane++)
            {
                var column = tile + ((first + lane) * Side);
                var move = T.Spread(Falls(old, gradient, lambda), lane);
                gradient = T.AddProduct(gradient, move, T.Load(column + first));
                b[first + lane] -= fall[first + lane] = T.First(move);
                largest = T.Max(largest, move * move);
                for (var i = 0; T.Count < Side && i < Side; i += T.Count)
                {
                    T.Store(g + i, T.AddProduct(T.Load(g + i), move, T.Load(column + i)));
                }
            }

            T.Store(g + first, gradient);
        }

        return T.First(largest);
    }
}
