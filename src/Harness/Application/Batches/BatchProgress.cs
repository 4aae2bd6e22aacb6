using System.Diagnostics;
using Slog.Harness.Analysis;

namespace Slog.Harness.Application.Batches;

/// <summary>How far a batch has come, read while it runs.</summary>
internal sealed class BatchProgress(IReadOnlyList<StudyRun> studies, int jobs)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly HashSet<StudyRun> announced = [];
    private readonly long total = studies.Sum(study => study.ToMake);

    public string Opening =>
        (total == 0 ? "Nothing to run" : $"{Wording.Count(total, "run")} to do, {Wording.Count(jobs, "job")} at a time")
        + (studies.Sum(study => study.Outcome.Census.Planned - study.ToMake) is > 0 and var stored ? $"; {stored:N0} already stored." : ".");

    /// <summary>A study's other cells stand in for those that have no time yet. Other studies cannot: their runs may take a million times as long.</summary>
    public static string TimeLeft(List<(double Seconds, long Unknown, double? Typical)> studies, int jobs)
    {
        var untimed = studies.Count(study => study is { Unknown: > 0, Typical: null });
        var seconds = studies.Sum(study => study.Seconds + (study.Unknown * (study.Typical ?? 0))) / jobs;
        var known = $"{(studies.Exists(study => study is { Unknown: > 0, Typical: not null }) ? "perhaps" : "about")} {Words.Duration(seconds)} left";
        var others = $"{untimed} {(untimed == 1 ? "study" : "studies")} not yet timed";
        return untimed == 0 ? known : seconds == 0 ? others : $"{known}, plus {others}";
    }

    public Progress Now()
    {
        var (made, failed) = (studies.Sum(study => study.Made), studies.Sum(study => study.Failed));
        var counts = $"{made:N0}/{total:N0} runs{(failed > 0 ? $", {failed:N0} failed" : "")}";
        return new(total == 0 ? 1 : (double)made / total, clock.Elapsed, $"{counts}; {Words.Duration(clock.Elapsed.TotalSeconds)} so far, {TimeLeft(made)}", [.. News()]);
    }

    /// <summary>A line for each study of several that has made its last run since the previous call.</summary>
    private IEnumerable<string> News() => studies
        .Where(study => studies.Count > 1 && study.ToMake > 0 && study.Made == study.ToMake && announced.Add(study))
        .Select(study => $"{study.Plan.Study.Name}: {Wording.Count(study.ToMake, "run")} made");

    private string TimeLeft(long made) =>
        made == total ? "drawing" : TimeLeft([.. studies.Select(study => study.Costs.Left())], (int)Math.Clamp(total - made, 1, jobs));
}
