using System.Numerics.Tensors;
using Slog.Solvers.Algebra;
using Slog.Solvers.Kernels;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Solvers.Descent;

/// <summary>
/// Sweeps of all p columns in order, which keep the gradient up to date from the Gram matrix.
/// The gradient and the penalties are divided by n + λ₂.
/// </summary>
internal sealed class CovarianceDescent : IIterate
{
    private readonly Coordinates state;
    private readonly Residual residual;
    private double sizeAtGradient;

    public CovarianceDescent(Problem problem, ReadOnlySpan<double> start, Workspace workspace)
    {
        Gram = new(problem, workspace);
        residual = new(problem, workspace);
        state = new(workspace.CopyOf(start), residual.Gradient, workspace.Vector(start.Length));
        state.Penalty.Span.Fill(problem.Lambda / Gram.Diagonal);
        ComputeGradient();
    }

    public GramColumns Gram { get; }

    public ref readonly Coordinates State => ref state;

    public ReadOnlySpan<double> Coefficients => state.B.Span;

    /// <returns>The largest (Δb_j)².</returns>
    public double Sweep()
    {
        var largestSquare = 0.0;
        for (var j = 0; (j = Simd.Widest.Sweep(Gram.Matrix, Gram.Slots, in state, j, ref largestSquare)) < state.B.Length;)
        {
            Gram.Load(j);
        }

        return largestSquare;
    }

    /// <summary>The gradient keeps the round-off of the largest coefficients it has seen, which after a far start can exceed the solution.</summary>
    public void ForgetFarStart()
    {
        if (Gauge.LargestMagnitude(Coefficients) < 1e-4 * sizeAtGradient)
        {
            ComputeGradient();
        }
    }

    private void ComputeGradient()
    {
        residual.Update(Coefficients);
        TensorPrimitives.Divide(state.Gradient.Span, Gram.Diagonal, state.Gradient.Span);
        sizeAtGradient = Gauge.LargestMagnitude(Coefficients);
    }
}
