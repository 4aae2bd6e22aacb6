using Slog.Solvers.Kernels;
using Slog.Solvers.Problems;

namespace Slog.Solvers.Exact;

/// <summary>The best coefficients that floating point gives, with their KKT violation.</summary>
internal sealed record Optimum(double[] Coefficients, double Kkt)
{
    public bool IsVerified => Kkt <= Gauge.Verified;

    /// <summary>Goes from any guess to the optimum, for any penalty.</summary>
    public static Optimum From(Problem problem, ReadOnlySpan<double> guess, CancellationToken cancellation)
    {
        if (problem.Lambda >= problem.DualNorm(problem.Design.Xty))
        {
            return new(new double[guess.Length], 0);
        }

        var b = problem is { Groups: { } groups, Lambda: > 0 }
            ? GroupNewton.Finish(problem, groups, guess, cancellation)
            : ActiveSet.Finish(problem, guess, cancellation);

        // A coefficient that is zero in exact arithmetic, as among ties, is reported as zero.
        var roundOff = 1e-14 * Gauge.LargestMagnitude(b);
        for (var j = 0; j < b.Length; j++)
        {
            b[j] = Math.Abs(b[j]) <= roundOff ? 0 : b[j];
        }

        using var workspace = new Workspace();
        return new(b, new Gauge(problem, null, workspace).Kkt(b));
    }
}
