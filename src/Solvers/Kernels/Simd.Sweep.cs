using System.Runtime.CompilerServices;

namespace Slog.Solvers.Kernels;

/// <summary>Coordinates under descent, scaled so that their Gram matrix has a unit diagonal.</summary>
/// <param name="B">The coefficients.</param>
/// <param name="Gradient">x_jᵀr for each.</param>
/// <param name="Penalty">λ for each; infinity holds a coefficient at zero.</param>
internal readonly record struct Coordinates(AlignedVector B, AlignedVector Gradient, AlignedVector Penalty);

internal abstract partial class Simd
{
    /// <summary>
    /// Coordinate descent with covariance updates, from coordinate <paramref name="first"/> on. Coordinate j has
    /// column <c>slots[j]</c> of <paramref name="gram"/>. Raises <paramref name="largestSquare"/> to the largest (Δb_j)².
    /// </summary>
    /// <returns>The first coordinate that would move but has a negative slot, else the number of coordinates.</returns>
    public abstract int Sweep(Matrix gram, ReadOnlySpan<int> slots, in Coordinates state, int first, ref double largestSquare);
}

internal sealed unsafe partial class Simd<T>
{
    public override int Sweep(Matrix gram, ReadOnlySpan<int> slots, in Coordinates state, int first, ref double largestSquare)
    {
        nint count = gram.Rows, stride = gram.Stride;
        fixed (double* columns = gram.Values, b = state.B.Values, g = state.Gradient.Values, penalties = state.Penalty.Values)
        fixed (int* slot = slots)
        {
            var pending = new PendingColumns(columns);
            var largest = T.All(largestSquare);
            var lane = first % T.Count;
            var stoppedAt = count;
            for (nint block = first - lane; block < count; block += T.Count, lane = 0)
            {
                T gradient = pending.Preview(g, block), old = T.Load(b + block), penalty = T.Load(penalties + block);
                var falls = Falls(old, gradient, penalty);

                // The lane is found by predicted branches, so each step waits only for the arithmetic of the one before.
                for (var moving = T.NonzeroLanes(falls) >> lane; moving != 0; lane++, moving >>= 1)
                {
                    if ((moving & 1) == 0)
                    {
                        continue;
                    }

                    if (slot[block + lane] < 0)
                    {
                        stoppedAt = block + lane;
                        goto Done;
                    }

                    var column = columns + (slot[block + lane] * stride);
                    var fall = T.Spread(falls, lane);
                    gradient = T.AddProduct(gradient, fall, T.Load(column + block));
                    falls = Falls(old, gradient, penalty);
                    moving = T.NonzeroLanes(falls) >> lane;
                    b[block + lane] -= T.First(fall);
                    largest = T.Max(largest, fall * fall);
                    pending.Add(column, fall, g, count);
                }
            }

        Done:
            pending.Flush(g, count);
            largestSquare = T.First(largest);
            return (int)stoppedAt;
        }
    }

    // b − soft(b + g, λ), in a form that is exact when the new coefficient is zero and loses no digits when it is large.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Falls(T b, T gradient, T penalty) => T.Min(T.Max(b, default(T) - penalty - gradient), penalty - gradient);
}
