using System.Numerics.Tensors;
using Slog.Solvers.Kernels;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Solvers.Descent;

/// <summary>Sweeps of all p columns in order, which keep the residual up to date and need no Gram matrix.</summary>
internal sealed class ResidualDescent : IIterate
{
    private readonly Problem problem;
    private readonly double[] b;
    private readonly AlignedVector r;

    public ResidualDescent(Problem problem, double[] start, Workspace workspace)
    {
        this.problem = problem;
        b = start;
        var residual = new Residual(problem, workspace);
        residual.UpdateR(b);
        r = residual.R;
    }

    public ReadOnlySpan<double> Coefficients => b;

    /// <returns>The number of nonzero coefficients.</returns>
    public int Sweep()
    {
        var (lambda, lambda2, diagonal) = (problem.Lambda, problem.Lambda2, problem.Design.N + problem.Lambda2);
        var residual = r.Span;
        var nonzeros = 0;
        for (var j = 0; j < b.Length; j++)
        {
            var x = problem.Design.X.Column(j);
            var g = TensorPrimitives.Dot<double>(x, residual) - (lambda2 * b[j]);
            if (b[j] == 0 && Math.Abs(g) <= lambda)
            {
                continue;
            }

            var fall = Math.Clamp(b[j], (-lambda - g) / diagonal, (lambda - g) / diagonal);
            b[j] -= fall;
            TensorPrimitives.MultiplyAddEstimate(x, fall, residual, residual);
            nonzeros += b[j] != 0 ? 1 : 0;
        }

        return nonzeros;
    }
}
