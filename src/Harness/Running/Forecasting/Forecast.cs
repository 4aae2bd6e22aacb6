namespace Slog.Harness.Running.Forecasting;

/// <summary>The core-seconds that some runs will take, by how well they are known.</summary>
/// <param name="Timed">In cells with a run that was timed to its end, now or in an earlier batch.</param>
/// <param name="Inferred">In slow cells that are taken to be like a similar one which was.</param>
/// <param name="AtLeast">In cells whose sample was still running when sampling ended: a lower bound.</param>
/// <param name="Longest">The longest single run.</param>
internal readonly record struct Forecast(double Timed, double Inferred, double AtLeast, double Longest)
{
    /// <summary>Whether some sample never ended.</summary>
    public bool IsLowerBound { get; init; }

    public double CoreSeconds => Timed + Inferred + AtLeast;

    public static Forecast Sum(IEnumerable<Forecast> parts) => parts.Aggregate(default(Forecast), (sum, part) =>
        new(sum.Timed + part.Timed, sum.Inferred + part.Inferred, sum.AtLeast + part.AtLeast, Math.Max(sum.Longest, part.Longest))
        {
            IsLowerBound = sum.IsLowerBound || part.IsLowerBound,
        });

    public double WallSeconds(int jobs) => Math.Max(CoreSeconds / jobs, Longest);
}
