using Slog.Solvers.Problems;

namespace Slog.Solvers.Running;

/// <summary>Records every iteration up to 100, and then 35 round numbers in each decade.</summary>
internal sealed class TraceRecorder(Gauge gauge, bool keepsCoefficients)
{
    private const double EffectiveZero = 1e-13;

    private readonly List<TracePoint> points = [];

    public long Next { get; private set; }

    public IReadOnlyList<TracePoint> Points => points;

    public void Record(long iteration, double seconds, ReadOnlySpan<double> b)
    {
        if (points.Count > 0 && points[^1].Iteration == iteration)
        {
            points.RemoveAt(points.Count - 1);
        }

        var zeros = 0;
        foreach (var value in b)
        {
            zeros += Math.Abs(value) < EffectiveZero ? 1 : 0;
        }

        points.Add(new(iteration, seconds, gauge.Distance(b), gauge.Objective(b), zeros, keepsCoefficients ? b.ToArray() : null));
        Next = After(iteration);
    }

    private static long After(long iteration)
    {
        var decade = 1L;
        while (iteration >= 100 * decade)
        {
            decade *= 10;
        }

        var spacing = decade * (iteration < 20 * decade ? 1 : iteration < 50 * decade ? 2 : 5);
        return iteration < 100 ? iteration + 1 : ((iteration / spacing) + 1) * spacing;
    }
}
