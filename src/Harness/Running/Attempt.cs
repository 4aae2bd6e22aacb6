using System.Diagnostics;
using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Harness.Specs;
using Slog.Solvers.Methods;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Harness.Running;

/// <summary>A data set with one penalty, ready for solvers.</summary>
internal sealed record PosedProblem(DataSet Data, Reference Reference, ulong StartSeed, (double, double)? Correlations, double SharedSeconds);

/// <summary>Makes one run and measures it. Whatever goes wrong becomes a failed row; only cancellation throws.</summary>
internal sealed class Attempt(PlannedRun run, RunResult? partner, Recorded records, int jobs)
{
    public static string Describe(Exception error) => error switch
    {
        InputException or UnsolvableException => error.Message,
        OutOfMemoryException => "out of memory",
        _ => $"{error.GetType().Name}: {error.Message}",
    };

    public RunResult Failed(string? message) => new(run.Id, RunStatus.Failed)
    {
        Stamp = Random.Shared.NextInt64(1, long.MaxValue),
        PartnerStamp = partner?.Stamp ?? 0,
        Limits = run.Cell.Limits,
        Records = records,
        Jobs = jobs,
        Message = message,
    };

    public (RunResult Result, RunDetails Details) Make(PosedProblem problem, CancellationToken cancellation)
    {
        var posed = Failed(null) with
        {
            Lambda = problem.Reference.Problem.Lambda,
            IsUnique = problem.Reference.IsUnique,
            Correlations = problem.Correlations,
            SharedSeconds = problem.SharedSeconds,
        };
        if (partner is { Status: RunStatus.Failed } or { DistanceReached: null })
        {
            return (posed with { Message = $"its partner gave no distance to match ({partner.Status.Name()})" }, RunDetails.None);
        }

        try
        {
            return Solve(problem, posed, cancellation);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            return (posed with { Message = Describe(error) }, RunDetails.None);
        }
    }

    private (RunResult, RunDetails) Solve(PosedProblem problem, RunResult posed, CancellationToken cancellation)
    {
        WarmUp.Ensure(run.Cell.Solver);
        var started = Stopwatch.GetTimestamp();
        var outcome = run.Cell.Solver.Solve(Request(problem), cancellation);
        var b = outcome.Coefficients;
        var result = posed with
        {
            Status = outcome.Status,
            Message = outcome.Message ?? (partner is { MetLimit: true } ? $"matched to a partner that ended with {partner.Status.Name()}" : null),
            Iterations = outcome.Iterations,
            Seconds = outcome.Status == RunStatus.Failed ? null : outcome.Seconds,
            Measures = b is null ? null : Measures.Of(problem.Reference, b),
            Scores = b is null ? null : problem.Data.Score(b),
            ElapsedSeconds = Stopwatch.GetElapsedTime(started).TotalSeconds,
        };
        var namesTerms = (records & (Recorded.Coefficients | Recorded.Paths)) != 0;
        return (result, new(
            outcome.Trace,
            namesTerms ? problem.Data.Terms : [],
            namesTerms ? problem.Reference.Coefficients : [],
            records.HasFlag(Recorded.Coefficients) ? b ?? [] : []));
    }

    private SolveRequest Request(PosedProblem problem) => new(problem.Reference.Problem)
    {
        Settings = run.Cell.Settings,
        Reference = problem.Reference,
        Start = run.Cell.Start ?? Start.Uninformed,
        StartSeed = problem.StartSeed,
        SolverSeed = run.Id.Seed,
        Stop = partner?.DistanceReached is { } distance ? new(StopMeasure.Distance, distance) : run.Cell.Stop ?? StopRule.Default,
        Limits = run.Cell.Limits,
        Blocks = problem.Data.Blocks,
        RecordsTrace = records.HasFlag(Recorded.Trace),
        RecordsPath = records.HasFlag(Recorded.Paths),
    };
}
