using Slog.Harness.Planning;
using Slog.Harness.Specs;

namespace Slog.Harness.Running;

/// <summary>What is left to do of a study.</summary>
internal interface IPendingWork
{
    Recorded Records { get; }

    CellCosts Costs { get; }

    /// <summary>The runs to make, replicate by replicate.</summary>
    IEnumerable<DataSetWork> Pending();
}

/// <summary>A study as the scheduler knows it: its work, and where the results go.</summary>
internal interface IStudyWork : IPendingWork
{
    /// <summary>Called from any worker. An exception ends the batch.</summary>
    void Finished(PlannedRun run, RunResult result, RunDetails details);

    /// <summary>A good moment to bring tables and figures up to date. It takes a worker's place, for one study at a time.</summary>
    void Collect();
}

/// <summary>The part of a data set's plan that is still to do.</summary>
internal sealed record DataSetWork(DataSetPlan Plan, IReadOnlyList<ProblemWork> Problems)
{
    public IEnumerable<RunWork> Runs => Problems.SelectMany(problem => problem.Runs);
}

internal sealed record ProblemWork(ProblemPlan Plan, IReadOnlyList<RunWork> Runs);

/// <summary>A run to make. A matched one without a <paramref name="StoredPartner"/> waits for its partner in the same problem.</summary>
internal sealed record RunWork(PlannedRun Run, RunResult? StoredPartner)
{
    public bool Waits => Run.Partner is not null && StoredPartner is null;
}
