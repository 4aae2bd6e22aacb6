using System.Numerics.Tensors;
using Slog.Solvers.Algebra;
using Slog.Solvers.Kernels;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Solvers.Exact;

/// <summary>
/// Finishes a lasso or elastic net exactly, from any guess. Each round minimises over the support with its signs fixed,
/// dropping what reaches zero on the way, and then admits the columns that break the optimality conditions most.
/// The objective falls in every round, and gradients come from the data, so a round also refines the last one.
/// </summary>
internal sealed class ActiveSet : IIterate
{
    private const int MostIdleRounds = 20;

    private readonly Problem problem;
    private readonly SignedSupport support;
    private readonly Residual residual;
    private readonly double[] violations;
    private readonly int[] violators;
    private readonly double tolerance;
    private double lowestObjective = double.PositiveInfinity;
    private int idleRounds;
    private int batch = 8;
    private bool hasGradient;

    public ActiveSet(Problem problem, Workspace workspace)
    {
        this.problem = problem;
        var design = problem.Design;
        support = new(problem, workspace);
        residual = new(problem, workspace);
        (violations, violators) = (new double[design.P], new int[design.P]);
        tolerance = Math.Max(1e-10 * problem.Lambda, 2e-15 * design.N * design.Scale);
    }

    public ReadOnlySpan<double> Coefficients => support.Coefficients;

    public int Count => support.Count;

    /// <summary>Whether it is at the optimum, or as near as floating point allows.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>The columns that broke the optimality conditions after the last round.</summary>
    public int Violators { get; private set; }

    /// <summary>Roughly the multiplications so far.</summary>
    public double Products { get; private set; }

    /// <inheritdoc cref="SignedSupport.StartAt"/>
    public static ActiveSet From(Problem problem, ReadOnlySpan<double> guess, Workspace workspace, WeightedRidge? ridge = null)
    {
        var set = new ActiveSet(problem, workspace);
        set.support.StartAt(guess, ridge);
        return set;
    }

    /// <summary>Runs every round.</summary>
    public static double[] Finish(Problem problem, ReadOnlySpan<double> guess, CancellationToken cancellation)
    {
        using var workspace = new Workspace();
        var set = From(problem, guess, workspace);
        while (!set.IsFinished)
        {
            cancellation.ThrowIfCancellationRequested();
            set.Round();
        }

        return set.Coefficients.ToArray();
    }

    public void Round()
    {
        var wasMinimised = hasGradient;
        if (!hasGradient)
        {
            Measure();
            hasGradient = true;
        }

        var admitted = wasMinimised || Count == 0 ? Admit() : 0;
        var before = Count;
        support.Minimise(residual.Gradient.Span);

        // Admitting many at once pays only while most of them stay.
        batch = 2 * (before - Count) > admitted ? Math.Max(4, batch / 2) : Math.Min(2 * batch, 256);
        Measure();
        double n = problem.Design.N, m = before, dropped = before - Count;
        Products += (n * (problem.Design.P + m)) + (admitted * m * (n + (m / 2))) + ((1 + dropped) * 2 * m * m);

        // The round that finds nothing to admit is the refinement of the one before.
        var objective = Objective();
        idleRounds = objective < lowestObjective ? 0 : idleRounds + 1;
        lowestObjective = Math.Min(lowestObjective, objective);
        IsFinished = (Violators == 0 && admitted == 0 && before == Count && (wasMinimised || Count == 0)) || idleRounds > MostIdleRounds;
    }

    private void Measure()
    {
        residual.Update(Coefficients);
        var g = residual.Gradient.Span;
        var count = 0;
        for (var j = 0; j < g.Length; j++)
        {
            var violation = Math.Abs(g[j]) - problem.Lambda;
            if (violation > tolerance && !support.Has(j))
            {
                (violators[count], violations[count]) = (j, -violation);
                count++;
            }
        }

        Violators = count;
    }

    private double Objective()
    {
        var b = Coefficients;
        var objective = TensorPrimitives.SumOfSquares<double>(residual.R.Span);
        foreach (var j in support.Columns)
        {
            objective += Math.Abs(b[j]) * ((2 * problem.Lambda) + (problem.Lambda2 * Math.Abs(b[j])));
        }

        return objective;
    }

    private int Admit()
    {
        violations.AsSpan(0, Violators).Sort(violators.AsSpan(0, Violators));
        var admitted = 0;
        foreach (var j in violators.AsSpan(0, Math.Min(Violators, batch)))
        {
            var sign = Math.Sign(residual.Gradient[j]);
            if (support.TryAdd(j, sign))
            {
                admitted++;
            }
            else if (admitted > 0)
            {
                break;
            }
            else if (support.TryExchange(j, sign))
            {
                // The fit is as it was, unless round-off kept the column out after all.
                if (!support.Has(j))
                {
                    residual.Update(Coefficients);
                }

                return 1;
            }
        }

        return admitted;
    }
}
