using System.Numerics.Tensors;
using Slog.Solvers.Problems;

namespace Slog.Solvers.Running;

/// <summary>Decides after each iteration whether the stop rule is met, or never can be.</summary>
internal sealed class Referee(SolveRequest request, Gauge gauge, double[] start)
{
    private readonly StopRule stop = request.Stop;
    private readonly double[] previous = [.. start];
    private readonly double[] checkpoint = [.. start];
    private long nextCheckpoint = 32;
    private int dropped;

    public bool IsMet(long iteration, ReadOnlySpan<double> b) => stop.Measure switch
    {
        StopMeasure.Iterations => iteration >= stop.Threshold,
        StopMeasure.Distance => (request.Reference is { IsUnique: false } ? gauge.FitDistance(b) : gauge.Distance(b)) <= stop.Threshold,
        StopMeasure.Gap => gauge.Gap(b) <= stop.Threshold,
        StopMeasure.Kkt => gauge.Kkt(b) <= stop.Threshold,
        _ => Change(b) <= stop.Threshold,
    };

    /// <summary>Why the rule can no longer be met, or null while it may be.</summary>
    public string? Obstacle(long iteration, IIterate iterate)
    {
        if (iterate.DroppedCount > dropped)
        {
            dropped = iterate.DroppedCount;
            if (DroppedTooMuch(iterate))
            {
                return "it dropped a coefficient that the solution needs";
            }
        }

        if (iteration < nextCheckpoint || stop.Measure == StopMeasure.Iterations)
        {
            return null;
        }

        var b = iterate.Coefficients;
        var hasSettled = Movement.HasSettled(b, checkpoint);
        b.CopyTo(checkpoint);
        nextCheckpoint *= 2;
        return hasSettled ? Driver.StoppedMoving : null;
    }

    // The dropped part of b* is a lower bound on every later distance.
    private bool DroppedTooMuch(IIterate iterate)
    {
        if (stop.Measure != StopMeasure.Distance || request.Reference is not { IsUnique: true, Coefficients: var exact })
        {
            return false;
        }

        var lost = 0.0;
        for (var j = 0; j < exact.Length; j++)
        {
            lost += exact[j] != 0 && iterate.IsDropped(j) ? exact[j] * exact[j] : 0;
        }

        return Math.Sqrt(lost) > stop.Threshold * TensorPrimitives.Norm<double>(exact);
    }

    private double Change(ReadOnlySpan<double> b)
    {
        var change = Gauge.Change(b, previous, request.Problem.Design);
        b.CopyTo(previous);
        return change;
    }
}
