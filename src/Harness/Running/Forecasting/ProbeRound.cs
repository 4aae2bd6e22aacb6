using Slog.Harness.Planning;
using Slog.Harness.Specs;

namespace Slog.Harness.Running.Forecasting;

/// <summary>Some probes of one study as work for the scheduler, each cut off after the same time. Nothing is stored.</summary>
internal sealed class ProbeRound(IPendingWork study, IEnumerable<Probe> probes, double cutOff) : IStudyWork
{
    private readonly Dictionary<RunId, Probe> byId = probes.ToDictionary(probe => probe.Work.Run.Id);

    public Recorded Records => study.Records;

    public CellCosts Costs { get; } = new();

    public IEnumerable<DataSetWork> Pending() => byId.Values
        .GroupBy(probe => probe.DataSet, (IEqualityComparer<DataSetPlan>)ReferenceEqualityComparer.Instance)
        .Select(dataSet => new DataSetWork(dataSet.Key, [.. Problems(dataSet)]));

    public void Finished(PlannedRun run, RunResult result, RunDetails details) => byId[run.Id].Record(result);

    public void Collect()
    {
    }

    private IEnumerable<ProblemWork> Problems(IEnumerable<Probe> ofDataSet) => ofDataSet
        .GroupBy(probe => probe.Problem, (IEqualityComparer<ProblemPlan>)ReferenceEqualityComparer.Instance)
        .Select(problem => new ProblemWork(problem.Key, [.. problem.Select(probe => CutOff(probe.Work))]));

    private RunWork CutOff(RunWork work)
    {
        var cell = work.Run.Cell;
        var limits = cell.Limits with { Seconds = Math.Min(cell.Limits.Seconds, cutOff) };
        return work with { Run = work.Run with { Cell = cell with { Limits = limits } } };
    }
}
