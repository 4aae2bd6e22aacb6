using System.CommandLine;
using System.Globalization;
using Slog.Harness.Cli.Batches;
using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Harness.Running;
using Slog.Harness.Specs;
using Slog.Harness.Storage;
using Slog.Harness.Storage.Tables;
using Slog.Solvers.Running;

namespace Slog.Harness.Cli;

/// <summary><c>slog rerun</c>. It is for looking into a run, and leaves the store as it is.</summary>
internal static class RerunCommand
{
    private static readonly Argument<string> Spec = new("SPEC") { Description = "The run's spec." };
    private static readonly Argument<string> Id = new("RUN_ID") { Description = "Its run_id, or enough of the start to tell it from the others." };
    private static readonly Option<string> Export = new("--export") { Description = "Write the run's data as CSV, with the response first.", HelpName = "FILE" };

    public static Command Create() => SpecOptions.Complete(new("rerun", "Repeat one run alone and print its row. Nothing is stored.") { Spec, Id, Export }, Run);

    private static int Run(ParseResult parsed, SpecOptions options)
    {
        var studies = Studies.Load([parsed.GetRequiredValue(Spec)], options);
        var (plan, dataSet, problem, run) = Find(studies, parsed.GetRequiredValue(Id));
        using var store = RunStore.Open(new(options.Out, plan.Study.Name));
        var standing = Standing.Of(problem, store, Recorded.None).First(each => each.Run.Id == run.Id);
        var (work, capacity) = (new DataSetWork(dataSet, [new(problem, [.. WithPartners(standing)])]), Capacity.Claim(1));
        if (MemoryShortage.Of(plan.Study, dataSet.Cell, MemoryNeed.Of(work).Least, capacity) is { } shortage)
        {
            throw new InputException(shortage);
        }

        if (parsed.GetValue(Export) is { } file)
        {
            WriteData(dataSet, file);
        }

        var repeat = new Repeat(plan.Study.Records & Recorded.Correlations, work);
        Scheduler.Run(new([repeat], TimeSpan.MaxValue), capacity, CancellationToken.None);

        var result = repeat.Results[run.Id];
        var partner = run.Partner is null ? null : repeat.Results.GetValueOrDefault(run.Partner.Id) ?? standing.Partner!.Stored!.Result;
        var row = new RunRow(dataSet, problem, run, result, partner, ThisMachine.Description.Host);
        foreach (var column in RunColumns.Of(plan).Where(column => column.ValueOf(row) is not null))
        {
            Messages.Print($"{column.Field.Name}: {Shown(column.ValueOf(row))}");
        }

        return result.Status == RunStatus.Failed ? ExitStatus.Failed : ExitStatus.Done;
    }

    private static string? Shown(object? value) => value is bool flag ? (flag ? "true" : "false") : Convert.ToString(value, CultureInfo.InvariantCulture);

    private static (StudyPlan, DataSetPlan, ProblemPlan, PlannedRun) Find(Studies studies, string id)
    {
        var found = (
            from plan in studies.Plans
            from dataSet in plan.DataSets()
            from problem in dataSet.Problems
            from run in problem.Runs
            where run.Id.ToString().StartsWith(id, StringComparison.OrdinalIgnoreCase)
            select (plan, dataSet, problem, run)).DistinctBy(entry => entry.run.Id).Take(2).ToList();
        return found switch
        {
            [var only] => only,
            [] when studies.Skipped is [var skipped, ..] => throw new InputException(skipped.Reason),
            [] => throw new InputException($"the spec has no run '{id}'; give the --profile and --replicates that it was run with"),
            _ => throw new InputException($"more than one run's id starts with '{id}'; give more of it"),
        };
    }

    // A partner that is not stored has to be run first.
    private static IEnumerable<RunWork> WithPartners(Standing standing) =>
        (standing.Partner is { IsDone: false } partner ? WithPartners(partner) : []).Append(standing.ToWork());

    private static void WriteData(DataSetPlan plan, string file)
    {
        var data = DataSet.Make(plan);
        using var writer = file.Length > 0 ? new StreamWriter(file) : throw new InputException("--export must be the name of a file, not ''");
        data.Export(writer);
        Messages.Say($"The run's data is in {file}.");
    }

    private sealed class Repeat(Recorded records, DataSetWork work) : IStudyWork
    {
        public Dictionary<RunId, RunResult> Results { get; } = [];

        public Recorded Records => records;

        public CellCosts Costs { get; } = new();

        public IEnumerable<DataSetWork> Pending() => [work];

        public void Finished(PlannedRun run, RunResult result, RunDetails details) => Results[run.Id] = result;

        public void Collect()
        {
        }
    }
}
