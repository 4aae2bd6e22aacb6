using System.CommandLine;
using Slog.Harness.Analysis;
using Slog.Harness.Cli.Batches;
using Slog.Harness.Running;
using Slog.Harness.Running.Forecasting;
using Slog.Harness.Storage;

namespace Slog.Harness.Cli;

/// <summary><c>slog plan</c>. It writes no file.</summary>
internal static class PlanCommand
{
    private static readonly Option<bool> Estimate = new("--estimate")
    {
        Description = "Forecast the time, from stored runs where there are any and else by sampling for up to a few minutes.",
    };

    public static Command Create() => SpecOptions.Complete(
        new("plan", "Check specs and count their runs: stored, to do, failed.") { SpecOptions.Specs, Estimate, SpecOptions.Jobs }, Run);

    private static int Run(ParseResult parsed, SpecOptions options)
    {
        var studies = Studies.Load(parsed.GetRequiredValue(SpecOptions.Specs), options);
        var here = Capacity.Claim(null);
        var stores = studies.Plans.Select(plan => RunStore.Open(new(options.Out, plan.Study.Name))).ToList();
        var stored = studies.Plans.Zip(stores, (plan, store) => new StoredStudy(plan, store)).ToList();
        var censuses = stored.ConvertAll(study => study.Survey());

        foreach (var (study, census) in stored.Zip(censuses))
        {
            Messages.Print(Counts(study.Plan.Study.Name, [census]));
        }

        studies.Skipped.ToList().ForEach(skipped => Messages.Print(skipped.ToString()));
        if (stored.Count > 1)
        {
            Messages.Print(Counts("In all", censuses));
        }

        // The batch may be meant for a larger machine, so a shortage is an error only when runs are to be made here.
        var shortages = MemoryShortage.Of(stored, here);
        if (shortages is not null)
        {
            Messages.Say(shortages);
        }

        if (parsed.GetValue(Estimate) && shortages is null)
        {
            var jobs = parsed.GetValue(SpecOptions.Jobs) ?? here.Jobs;
            PrintForecast(stored, here with { Jobs = Math.Min(jobs, here.Jobs) }, jobs);
        }

        stores.ForEach(store => store.Dispose());
        return parsed.GetValue(Estimate) && shortages is not null ? ExitStatus.BadInput : ExitStatus.Done;
    }

    private static string Counts(string name, List<Census> censuses) =>
        $"{name}: {Wording.Count(censuses.Sum(census => census.Planned), "run")}: {censuses.Sum(census => census.Done):N0} stored, "
        + $"{censuses.Sum(census => census.Pending - census.Failed):N0} to do, {censuses.Sum(census => census.Failed):N0} failed";

    private static void PrintForecast(List<StoredStudy> studies, Capacity sampling, int jobs)
    {
        var forecaster = new Forecaster(sampling, (runs, cutOff) => Messages.Say($"Timing {Wording.Count(runs, "run")} for up to {cutOff} s each."));
        var forecasts = forecaster.Estimate(studies);
        var total = Forecast.Sum(forecasts);
        foreach (var (study, forecast) in studies.Zip(forecasts).Where(entry => studies.Count > 1 && entry.Second.CoreSeconds > 0))
        {
            Messages.Print($"  {study.Plan.Study.Name}: {Amount(forecast, forecast.CoreSeconds / jobs)}");
        }

        Messages.Print($"Estimated time with {Wording.Count(jobs, "job")}: {Amount(total, total.WallSeconds(jobs))}, and a few seconds a study for drawing.");
        if (total.Inferred > 0)
        {
            Messages.Print($"Of that, {total.Inferred / total.CoreSeconds:0%} is in slow cells that were judged by a few like them, and may be off by a factor of two.");
        }

        if (total.IsLowerBound)
        {
            Messages.Print($"It is only a lower bound: {total.AtLeast / total.CoreSeconds:0%} of it is in cells whose samples had not ended when sampling did.");
        }

        if (total.Inferred > 0 || total.IsLowerBound)
        {
            Messages.Print("After a run with --replicates 1, which the batch reuses, the forecast has a time for every cell.");
        }
    }

    private static string Amount(Forecast forecast, double seconds) => $"{(forecast.IsLowerBound ? "at least" : "about")} {Words.Duration(seconds)}";
}
