using System.Numerics.Tensors;
using Slog.Solvers.Problems;

namespace Slog.Solvers.Running;

/// <summary>Decides after each iteration whether the stop rule is met, or never can be.</summary>
internal sealed class Referee(SolveRequest request, Gauge gauge, double[] start)
{
    private const string LostCoefficient = "it dropped a coefficient that the solution needs";

    private readonly StopRule stop = request.Stop;
    private readonly double[] previous = [.. start];
    private readonly double[] checkpoint = [.. start];
    private long nextCheckpoint = 32;
    private int dropped;
    private double lostShare;

    public bool IsMet(long iteration, ReadOnlySpan<double> b, bool isPreliminary = false) => stop.Measure switch
    {
        StopMeasure.Iterations => iteration >= stop.Threshold,
        StopMeasure.Distance => (request.Reference is { IsUnique: false } ? gauge.FitDistance(b) : gauge.Distance(b)) <= stop.Threshold,
        StopMeasure.Gap => gauge.Gap(b) <= stop.Threshold,
        StopMeasure.Kkt => gauge.Kkt(b) <= stop.Threshold,
        _ => Change(b) <= stop.Threshold && !isPreliminary,
    };

    /// <summary>Why the rule can no longer be met, or null while it may be.</summary>
    public string? Obstacle(long iteration, IIterate iterate)
    {
        if (iterate.DroppedCount > dropped)
        {
            dropped = iterate.DroppedCount;
            lostShare = LostShare(iterate);

            // The dropped part of b* is a lower bound on every later distance.
            if (stop.Measure == StopMeasure.Distance && lostShare > stop.Threshold)
            {
                return LostCoefficient;
            }
        }

        if (iteration < nextCheckpoint || iterate.IsPreliminary || stop.Measure == StopMeasure.Iterations)
        {
            return null;
        }

        var b = iterate.Coefficients;

        // After such a loss it is bound for a wrong limit, around which an ill-conditioned step jitters by more than round-off.
        var hasLost = lostShare > 0 && stop.Measure != StopMeasure.Change;
        var hasSettled = Movement.HasSettled(b, checkpoint, hasLost ? Math.Clamp(1e-4 * stop.Threshold, Movement.RoundOff, 1e-8) : Movement.RoundOff);
        b.CopyTo(checkpoint);
        nextCheckpoint = 2 * iteration;
        return !hasSettled ? null : hasLost ? LostCoefficient : Driver.StoppedMoving;
    }

    private double LostShare(IIterate iterate)
    {
        if (request.Reference is not { IsUnique: true, Coefficients: var exact })
        {
            return 0;
        }

        var lost = 0.0;
        for (var j = 0; j < exact.Length; j++)
        {
            lost += exact[j] != 0 && iterate.IsDropped(j) ? exact[j] * exact[j] : 0;
        }

        return lost > 0 ? Math.Sqrt(lost) / TensorPrimitives.Norm<double>(exact) : 0;
    }

    private double Change(ReadOnlySpan<double> b)
    {
        var change = Gauge.Change(b, previous);
        b.CopyTo(previous);
        return change;
    }
}
