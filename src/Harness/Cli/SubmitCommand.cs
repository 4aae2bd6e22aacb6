using System.CommandLine;
using System.CommandLine.Parsing;
using Slog.Harness.Analysis;
using Slog.Harness.Cli.Batches;
using Slog.Harness.Cli.Slurm;
using Slog.Harness.Planning;
using Slog.Harness.Running;
using Slog.Harness.Specs;
using Slog.Harness.Storage;

namespace Slog.Harness.Cli;

/// <summary><c>slog submit</c>.</summary>
internal static class SubmitCommand
{
    private static readonly Option<int?> Shards = SpecOptions.Count("--shards", "Split the work into this many tasks. Required.", Shard.MostShards);
    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Print the script that would submit the jobs, and send nothing." };

    public static Command Create() => SpecOptions.Complete(
        new("submit", "Run specs as a Slurm job array, and draw them afterwards. Everything after -- goes to sbatch, as in: -- --time=8:00:00 --cpus-per-task=4")
        {
            SpecOptions.Specs, Shards, DryRun, SpecOptions.Fresh,
        },
        Run);

    private static int Run(ParseResult parsed, SpecOptions options)
    {
        string[] forSbatch = [.. parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Select(token => token.Value)];
        var specs = parsed.GetRequiredValue(SpecOptions.Specs)[..^forSbatch.Length];
        var count = parsed.GetValue(Shards) ?? throw new InputException("slog submit: say how many tasks to split the work into, as in --shards 8");
        var (dryRun, fresh) = (parsed.GetValue(DryRun), parsed.GetValue(SpecOptions.Fresh));
        if (specs.Length == 0 || (dryRun && fresh))
        {
            throw new InputException(specs.Length == 0 ? "slog submit: name a SPEC before --" : "slog submit: --dry-run changes nothing, so it cannot go with --fresh");
        }

        var studies = Studies.Load(specs, options);
        studies.Skipped.ToList().ForEach(skipped => Messages.Say(skipped.ToString()));
        var shards = studies.Plans.SelectMany(plan => ShardsWithWork(plan, options, count, fresh)).Select(shard => shard.Index);
        var jobs = new SlurmJobs(specs, options, [.. shards.Distinct().Order()], count, forSbatch);
        if (dryRun)
        {
            Messages.Print(jobs.Script());
            return ExitStatus.Done;
        }

        Directory.CreateDirectory(jobs.LogFolder);
        if (fresh)
        {
            // Results are set aside only once Slurm has shown that it would take the job.
            Sbatch.Check(jobs.Collecting(after: null));
            SetAside(studies, options);
        }

        Send(jobs, count);
        return ExitStatus.Done;
    }

    private static HashSet<Shard> ShardsWithWork(StudyPlan plan, SpecOptions options, int count, bool fresh)
    {
        using var store = fresh ? new() : RunStore.Open(new(options.Out, plan.Study.Name));
        return [.. new StoredStudy(plan, store).ShardsWithWork(count)];
    }

    private static void SetAside(Studies studies, SpecOptions options)
    {
        var folders = studies.Plans.Select(plan => new ResultsFolder(options.Out, plan.Study.Name)).ToList();
        var locks = folders.ConvertAll(folder => StudyLock.ForRunning(folder, null));
        folders.ForEach(Collector.SetAside);
        locks.ForEach(held => held.Dispose());
    }

    private static void Send(SlurmJobs jobs, int count)
    {
        var array = jobs.Shards.Count > 0 ? Sbatch.Submit(jobs.Array()) : null;
        Messages.Print(array is null ? "Nothing to run." : $"Job {array} runs {jobs.Shards.Count} of {Wording.Count(count, "shard")}: {jobs.ShardList}.");
        Messages.Print($"Job {Sbatch.Submit(jobs.Collecting(array))} collects and draws{(array is null ? "" : " once they have ended, however they end")}.");
        Messages.Print($"Their output goes to {jobs.LogFolder}.");
    }
}
