using Slog.Harness.Planning;
using Slog.Solvers.Running;

namespace Slog.Harness.Running.Forecasting;

/// <summary>One run, timed on behalf of a cell that has no stored times.</summary>
internal sealed class Probe(IPendingWork study, DataSetPlan dataSet, ProblemPlan problem, RunWork work, long pending)
{
    private double? sharedSeconds;

    public IPendingWork Study => study;

    public DataSetPlan DataSet => dataSet;

    public ProblemPlan Problem => problem;

    public RunWork Work { get; set; } = work;

    /// <summary>The runs left in its cell.</summary>
    public long Pending { get; } = pending;

    /// <summary>The runs that it stands for: its cell's, and those of the probes that follow it.</summary>
    public long Weight { get; private set; } = pending;

    public RunResult? Latest { get; private set; }

    /// <summary>Whether its latest run ended as it would in a batch, and not at the sampling's cut-off.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>The similar probe that was run for longer in its place.</summary>
    public Probe? Leader { get; private set; }

    public Probe Timed => Leader?.Timed ?? this;

    /// <summary>The wall-clock seconds of one run.</summary>
    public double Seconds => Math.Min(Timed.Latest?.ElapsedSeconds ?? 0, Work.Run.Cell.Limits.Seconds) + SharedSeconds;

    private double SharedSeconds => sharedSeconds ?? Leader?.SharedSeconds ?? 0;

    public void Follow(Probe leader)
    {
        Leader = leader;
        leader.Weight += Weight;
    }

    public void Record(RunResult result)
    {
        // Later rounds share a reference path among fewer runs than a batch does.
        sharedSeconds ??= result.SharedSeconds;
        HasEnded = result.Status != RunStatus.TimeLimit || result.Limits.Seconds >= Work.Run.Cell.Limits.Seconds;
        Latest = result;
    }
}
