using System.Diagnostics;

namespace Slog.Harness.Cli.Batches;

/// <summary>How far a batch has come, read while it runs.</summary>
internal sealed class BatchProgress(IReadOnlyList<StudyRun> studies, int jobs)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly HashSet<StudyRun> announced = [];

    public long Total { get; } = studies.Sum(study => study.ToMake);

    public long Made => studies.Sum(study => study.Made);

    public TimeSpan Elapsed => clock.Elapsed;

    public string Opening =>
        $"{Words.Count(Total, "run")} to do, {Words.Count(jobs, "job")} at a time; {studies.Sum(study => study.Outcome.Census.Planned - study.ToMake):N0} already stored.";

    public string Counts => $"{Made:N0}/{Total:N0} runs" + (studies.Sum(study => study.Failed) is > 0 and var failed ? $", {failed:N0} failed" : "");

    public string Times => $"{Words.Duration(clock.Elapsed.TotalSeconds)} so far, {TimeLeft()}";

    /// <summary>A line for each study of several that has made its last run since the previous call.</summary>
    public IEnumerable<string> News() => studies
        .Where(study => studies.Count > 1 && study.ToMake > 0 && study.Made == study.ToMake && announced.Add(study))
        .Select(study => $"{study.Plan.Study.Name}: {Words.Count(study.ToMake, "run")} made");

    private string TimeLeft()
    {
        var left = studies.Where(study => study.Made < study.ToMake).Select(study => study.Costs.SecondsLeft()).ToList();
        return left.Count == 0 ? "drawing"
            : left.TrueForAll(seconds => seconds is null) ? "time left unknown"
            : $"{(left.Contains(null) ? "at least" : "about")} {Words.Duration(left.Sum(seconds => seconds ?? 0) / Math.Min(jobs, Math.Max(1, Total - Made)))} left";
    }
}
