using System.Numerics.Tensors;
using Slog.Solvers.Kernels;

namespace Slog.Solvers.Problems;

/// <summary>Takes each of the <see cref="Measures"/> on its own, without allocating.</summary>
internal sealed class Gauge
{
    /// <summary>The largest KKT violation of a verified optimum.</summary>
    public const double Verified = 1e-6;

    private readonly Problem problem;
    private readonly Reference? reference;
    private readonly Residual residual;
    private readonly double[] difference;
    private readonly AlignedVector fit;
    private readonly double referenceNorm;
    private double? referenceFitNorm;

    public Gauge(Problem problem, Reference? reference, Workspace workspace)
    {
        this.problem = problem;
        this.reference = reference;
        residual = new(problem, workspace);
        difference = new double[problem.Design.P];
        fit = workspace.Vector(problem.Design.N);
        referenceNorm = reference is null ? double.NaN : TensorPrimitives.Norm<double>(reference.Coefficients);
    }

    private Design Design => problem.Design;

    private Reference Exact => reference ?? throw new InvalidOperationException("This measure needs the reference solution.");

    public static double LargestMagnitude(ReadOnlySpan<double> values) => Math.Abs(TensorPrimitives.MaxMagnitude(values));

    /// <summary>Infinite for any move away from zero.</summary>
    public static double Change(ReadOnlySpan<double> b, ReadOnlySpan<double> previous) =>
        TensorPrimitives.Distance(b, previous) is var move && move == 0 ? 0 : move / TensorPrimitives.Norm(previous);

    public double Distance(ReadOnlySpan<double> b) =>
        Exact.IsUnique ? Relative(TensorPrimitives.Distance(b, Exact.Coefficients), referenceNorm) : double.NaN;

    public double FitDistance(ReadOnlySpan<double> b)
    {
        referenceFitNorm ??= RootMeanSquareOfFit(Exact.Coefficients);
        TensorPrimitives.Subtract(b, Exact.Coefficients, difference);
        return Relative(RootMeanSquareOfFit(difference), referenceFitNorm.Value);
    }

    public double Objective(ReadOnlySpan<double> b)
    {
        residual.UpdateR(b);
        return Squares(b) + (2 * problem.Lambda * PenaltyNorm(b));
    }

    public double Gap(ReadOnlySpan<double> b)
    {
        // At λ = 0 the only dual point is the optimum's residual, and the objective itself may vanish.
        if (problem is { Lambda: 0 })
        {
            var excess = Objective(b) - Objective(Exact.Coefficients);
            return Math.Max(excess, 0) / (Design.N * Design.Scale * Design.Scale);
        }

        // The dual point is the residual, shrunk until it is feasible.
        residual.Update(b);
        var g = residual.Gradient.Span;
        var shrink = Math.Min(1, problem.Lambda / problem.DualNorm(g));
        var (squares, penalty) = (Squares(b), problem.Lambda * PenaltyNorm(b));
        var gap = ((1 - shrink) * (1 - shrink) * squares) + (2 * (penalty - (shrink * TensorPrimitives.Dot(g, b))));
        return gap <= 0 ? 0 : gap / (squares + (2 * penalty));
    }

    public double Kkt(ReadOnlySpan<double> b)
    {
        residual.Update(b);
        var g = residual.Gradient.Span;
        if (problem.Lambda == 0)
        {
            return LargestMagnitude(g) / (Design.LambdaMax > 0 ? Design.LambdaMax : Design.N * Design.Scale);
        }

        TensorPrimitives.Divide(g, problem.Lambda, g);
        var zeroLevel = Measures.ZeroLevel(b, Design);
        var worst = 0.0;
        if (problem.Groups is not { } groups)
        {
            for (var j = 0; j < b.Length; j++)
            {
                worst = Math.Max(worst, Math.Abs(b[j]) > zeroLevel ? Math.Abs(g[j] - Math.CopySign(1, b[j])) : Math.Abs(g[j]) - 1);
            }

            return worst;
        }

        for (var k = 0; k < groups.Members.Count; k++)
        {
            var members = groups.Members[k];
            var norm = Groups.Norm(b, members);
            var isNonzero = norm > zeroLevel;
            foreach (var j in members)
            {
                g[j] -= isNonzero ? b[j] / norm : 0;
            }

            worst = Math.Max(worst, Groups.Norm(g, members) - (isNonzero ? 0 : 1));
        }

        return worst;
    }

    // Where the reference is zero, the scale of y stands in for it.
    private double Relative(double norm, double denominator) => norm / (denominator > 0 ? denominator : Design.Scale);

    private double Squares(ReadOnlySpan<double> b) =>
        TensorPrimitives.SumOfSquares<double>(residual.R.Span) + (problem.Lambda2 * TensorPrimitives.SumOfSquares(b));

    private double PenaltyNorm(ReadOnlySpan<double> b)
    {
        if (problem.Groups is not { } groups)
        {
            return TensorPrimitives.SumOfMagnitudes(b);
        }

        var sum = 0.0;
        for (var k = 0; k < groups.Members.Count; k++)
        {
            sum += Groups.Norm(b, groups.Members[k]);
        }

        return sum;
    }

    private double RootMeanSquareOfFit(ReadOnlySpan<double> b)
    {
        fit.Span.Clear();
        Simd.Widest.AddColumns(Design.X, Design.Columns, b, 1, fit);
        return TensorPrimitives.Norm<double>(fit.Span) / Math.Sqrt(Design.N);
    }
}
