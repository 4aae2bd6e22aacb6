using Slog.Harness.Data;
using Slog.Solvers.Exact;

namespace Slog.Harness.Running;

/// <summary>The bytes that a data set holds while it is open, and that each run on it adds.</summary>
internal readonly record struct MemoryNeed(long Held, long PerRun)
{
    public long Least => Held + PerRun;

    public static MemoryNeed Of(DataSetWork work)
    {
        var (n, p) = (work.Plan.Cell.Description.N, work.Plan.Cell.Description.P);
        var references = (long)sizeof(double) * p * work.Problems.Count;
        var largeSupport = work.Problems.Max(problem => ExactSolutions.ExtraMemoryEstimate(p, problem.Plan.Penalty.Kind));
        return new(
            DataSet.MemoryEstimate(work.Plan.Cell) + ExactSolutions.MemoryEstimate(n, p) + references,
            largeSupport + work.Runs.Max(run => run.Run.Cell.Solver.MemoryEstimate(n, p, run.Run.Cell.Settings)));
    }
}
