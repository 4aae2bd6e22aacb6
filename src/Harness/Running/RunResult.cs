using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Harness.Specs;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Harness.Running;

/// <summary>One attempt at a run: all of its row that the spec does not determine.</summary>
internal sealed record RunResult(RunId Id, RunStatus Status)
{
    /// <summary>Tells this attempt from others at the same run.</summary>
    public long Stamp { get; init; }

    /// <summary>The attempt that a matched run was matched to; otherwise 0.</summary>
    public long PartnerStamp { get; init; }

    public Limits Limits { get; init; }

    /// <summary>What the spec asked to record at the time.</summary>
    public Recorded Records { get; init; }

    public int Jobs { get; init; }

    public string? Message { get; init; }

    public double? Lambda { get; init; }

    public bool? IsUnique { get; init; }

    public long? Iterations { get; init; }

    public double? Seconds { get; init; }

    /// <summary>The wall clock for solving and measuring.</summary>
    public double ElapsedSeconds { get; init; }

    /// <summary>This run's share of making its data set and reference solution.</summary>
    public double SharedSeconds { get; init; }

    public Measures? Measures { get; init; }

    public Scores? Scores { get; init; }

    public (double Median, double ShareAbove90)? Correlations { get; init; }

    public bool MetLimit => Status is RunStatus.IterationLimit or RunStatus.TimeLimit;

    /// <summary>What the distance rule watches, and so what a matched run must reach.</summary>
    public double? DistanceReached => IsUnique == true ? Measures?.Distance : Measures?.FitDistance;
}

/// <summary>What a run recorded beyond its row. Each part is empty unless the spec asks for it.</summary>
internal sealed record RunDetails(IReadOnlyList<TracePoint> Trace, IReadOnlyList<string> Terms, double[] Reference, double[] Coefficients)
{
    public static RunDetails None { get; } = new([], [], [], []);
}

/// <summary>The names of statuses in tables and messages.</summary>
internal static class StatusNames
{
    public static string Name(this RunStatus status) => status switch
    {
        RunStatus.Converged => "converged",
        RunStatus.Stalled => "stalled",
        RunStatus.IterationLimit => "iteration_limit",
        RunStatus.TimeLimit => "time_limit",
        _ => "failed",
    };
}
