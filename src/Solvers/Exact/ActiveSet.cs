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
    private readonly Workspace workspace;
    private readonly SupportFactor support;
    private readonly Residual residual;
    private readonly double[] b;
    private readonly double[] signs;
    private readonly double[] excess;
    private readonly double[] violations;
    private readonly int[] violators;
    private readonly AlignedVector step;
    private readonly double tolerance;
    private double lowestObjective = double.PositiveInfinity;
    private int idleRounds;
    private int batch = 8;
    private bool hasGradient;

    public ActiveSet(Problem problem, Workspace workspace)
    {
        this.problem = problem;
        this.workspace = workspace;
        var design = problem.Design;
        support = new(design.X, problem.Lambda2, workspace);
        residual = new(problem, workspace);
        (b, signs, excess, violations, violators) = (new double[design.P], new double[design.P], new double[design.P], new double[design.P], new int[design.P]);
        step = workspace.Vector(design.P);
        tolerance = Math.Max(1e-10 * problem.Lambda, 2e-15 * design.N * design.Scale);
    }

    public ReadOnlySpan<double> Coefficients => b;

    public int Count => support.Count;

    /// <summary>Whether it is at the optimum, or as near as floating point allows.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>The columns that broke the optimality conditions after the last round.</summary>
    public int Violators { get; private set; }

    /// <summary>Roughly the multiplications so far.</summary>
    public double Products { get; private set; }

    /// <summary>
    /// Starts at a guess. Where its columns are dependent, those with the largest coefficients stay.
    /// A <paramref name="ridge"/> in which they are all live lends its Gram matrix.
    /// </summary>
    public static ActiveSet From(Problem problem, ReadOnlySpan<double> guess, Workspace workspace, WeightedRidge? ridge = null)
    {
        var set = new ActiveSet(problem, workspace);
        var count = 0;
        for (var j = 0; j < guess.Length; j++)
        {
            if (guess[j] != 0 && !problem.Design.IsConstant(j))
            {
                (set.violators[count], set.violations[count]) = (j, -Math.Abs(guess[j]));
                count++;
            }
        }

        var columns = set.violators.AsSpan(0, count);
        var most = problem.Lambda2 > 0 ? count : Math.Min(count, problem.Design.N - 1);
        set.violations.AsSpan(0, count).Sort(columns);
        int[] largest = [.. columns[..most]];
        Array.Sort(largest);
        if (!set.support.TryReset(largest, set.GramOf(largest, ridge)))
        {
            for (var k = 0; k < count && set.Count < most; k++)
            {
                set.support.TryAdd(columns[k]);
            }
        }

        foreach (var j in set.support.Columns)
        {
            (set.b[j], set.signs[j]) = (guess[j], Math.Sign(guess[j]));
        }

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

        return set.b;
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
        Minimise();

        // Admitting many at once pays only while most of them stay.
        batch = 2 * (before - Count) > admitted ? Math.Max(4, batch / 2) : Math.Min(2 * batch, 256);
        Measure();
        double n = problem.Design.N, m = before, dropped = before - Count;
        Products += (n * (b.Length + m)) + (admitted * m * (n + (m / 2))) + ((1 + dropped) * 2 * m * m);

        // The round that finds nothing to admit is the refinement of the one before.
        var objective = Objective();
        idleRounds = objective < lowestObjective ? 0 : idleRounds + 1;
        lowestObjective = Math.Min(lowestObjective, objective);
        IsFinished = (Violators == 0 && admitted == 0 && before == Count && (wasMinimised || Count == 0)) || idleRounds > MostIdleRounds;
    }

    private Matrix GramOf(ReadOnlySpan<int> columns, WeightedRidge? ridge)
    {
        var capacity = Math.Min(b.Length, columns.Length + (columns.Length / 8) + 16);
        var storage = workspace.Zeros(capacity, capacity);
        var gram = storage.Corner(columns.Length, columns.Length);
        if (ridge?.Gram is { } known)
        {
            var positions = new int[columns.Length];
            for (var k = 0; k < positions.Length; k++)
            {
                positions[k] = ridge.Live.BinarySearch(columns[k]);
            }

            Symmetric.SelectLower(known, positions, gram);
        }
        else
        {
            Simd.Widest.Gram(problem.Design.X, columns, gram);
        }

        return storage;
    }

    private void Measure()
    {
        residual.Update(b);
        var g = residual.Gradient.Span;
        var count = 0;
        for (var j = 0; j < g.Length; j++)
        {
            var violation = Math.Abs(g[j]) - problem.Lambda;
            if (violation > tolerance && signs[j] == 0)
            {
                (violators[count], violations[count]) = (j, -violation);
                count++;
            }
        }

        Violators = count;
    }

    private double Objective()
    {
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
            if (support.TryAdd(j))
            {
                signs[j] = sign;
                admitted++;
            }
            else if (admitted > 0)
            {
                break;
            }
            else if (Exchange(j, sign))
            {
                return 1;
            }
        }

        return admitted;
    }

    // Column j is a combination of the support. Shifting weight to it keeps the fit and lowers the penalty, until another column reaches zero.
    private bool Exchange(int j, int sign)
    {
        var weights = support.Combination.Span[..Count];
        var negligible = weights.IsEmpty ? 0 : 1e-9 * Gauge.LargestMagnitude(weights);
        var gain = -1.0;
        for (var k = 0; k < Count; k++)
        {
            step[k] = Math.Abs(weights[k]) > negligible ? -sign * weights[k] : 0;
            gain -= signs[support.Columns[k]] * step[k];
        }

        var (leaving, length) = FirstToReachZero(double.PositiveInfinity);
        if (leaving < 0 || problem.Lambda == 0 || gain < -1e-6)
        {
            return false;
        }

        Move(length, leaving);
        if (support.TryAdd(j))
        {
            (b[j], signs[j]) = (sign * length, sign);
        }
        else
        {
            residual.Update(b);
        }

        return true;
    }

    private void Minimise()
    {
        foreach (var j in support.Columns)
        {
            excess[j] = residual.Gradient[j] - (problem.Lambda * signs[j]);
        }

        // A Newton step that is cut short leaves the same excess, only smaller.
        for (var share = 1.0; Count > 0;)
        {
            var active = support.Columns;
            for (var k = 0; k < active.Length; k++)
            {
                step[k] = share * excess[active[k]];
            }

            support.Solve(step);
            var (leaving, length) = problem.Lambda > 0 ? FirstToReachZero(1) : (-1, 1);
            Move(length, leaving);
            if (leaving < 0)
            {
                return;
            }

            share *= 1 - length;
        }
    }

    private (int Position, double Length) FirstToReachZero(double longest)
    {
        var position = -1;
        var active = support.Columns;
        var moves = step.Span;
        for (var k = 0; k < active.Length; k++)
        {
            var (size, fall) = (Math.Abs(b[active[k]]), -signs[active[k]] * moves[k]);
            if (size <= longest * fall && fall > 0)
            {
                (position, longest) = (k, size / fall);
            }
        }

        return (position, longest);
    }

    private void Move(double length, int leaving)
    {
        var active = support.Columns;
        var moves = step.Span;
        for (var k = 0; k < active.Length; k++)
        {
            b[active[k]] += length * moves[k];
        }

        if (leaving >= 0)
        {
            (b[active[leaving]], signs[active[leaving]]) = (0, 0);
            support.RemoveAt(leaving);
        }
    }
}
