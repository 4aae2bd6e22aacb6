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

    public CovarianceDescent(Problem problem, ReadOnlySpan<double> start, Workspace workspace)
    {
        Gram = new(problem, workspace);
        var residual = new Residual(problem, workspace);
        residual.Update(start);
        TensorPrimitives.Divide(residual.Gradient.Span, Gram.Diagonal, residual.Gradient.Span);
        state = new(workspace.CopyOf(start), residual.Gradient, workspace.Vector(start.Length));
        state.Penalty.Span.Fill(problem.Lambda / Gram.Diagonal);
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
}
