namespace Slog.Harness.Tests.Cli.Batches;

public sealed class CommandTests : IDisposable
{
    private const string Spec = """
        data: {generator: esim1, n: 30, p: 6, rho: 0.5}
        penalty: {lambda_ratio: 0.1}
        solvers: [cd, {slog: {stop: {match: cd}}}]
        """;

    private readonly StudyFolder study = new(Spec);

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("run study.yaml --jobs 0", "'0'")]
    [InlineData("run study.yaml --shard 4/3", "'4/3'")]
    [InlineData("run study.yaml --shard 1/3 --fresh", "other shards")]
    [InlineData("run study.yaml --job 2", "unknown option '--job'")]
    [InlineData("run study", "did you mean 'study.yaml'")]
    [InlineData("plan experiments/paper", "did you mean 'paper'")]
    [InlineData("run study.yaml --out study.yaml", "--out must be a folder")]
    [InlineData("plot study.yaml", "slog run study.yaml")]
    [InlineData("plot --markdown study.yaml study.yaml", "ends in .md, not 'study.yaml'")]
    [InlineData("rerun study.yaml xyz", "'xyz'")]
    [InlineData("submit study.yaml --shards 2 -- --array=1-9", "'--array=1-9'")]
    public void Bad_usage_is_refused_with_the_value_and_leaves_no_results(string command, string expected)
    {
        Assert.Contains(expected, study.Slog(command.Split(' ')).Expect(2).Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(study.PathOf("results")));
    }

    [Fact]
    public void The_mistakes_of_every_spec_in_a_folder_come_before_any_run()
    {
        study.Write("y.yaml", Spec.Replace("rho", "roh", StringComparison.Ordinal));
        study.Write("z.yml", Spec.Replace("cd,", "cdd,", StringComparison.Ordinal));

        var error = study.Slog("run", ".").Expect(2).Error;

        Assert.Contains("'roh'", error, StringComparison.Ordinal);
        Assert.Contains("'cdd'", error, StringComparison.Ordinal);
        Assert.Equal(0, study.Attempts);
    }

    [Fact]
    public void An_optional_study_without_its_data_is_skipped_and_named()
    {
        study.Write("absent.yaml", "optional: true\ndata: {file: nowhere.csv, response: y}\npenalty: {s: 0.5}\nsolvers: [cd]");

        Assert.Contains("absent: skipped", study.Slog("run", ".").Expect(0).Output, StringComparison.Ordinal);
        Assert.Contains("nowhere.csv", File.ReadAllText(study.PathOf("plots/index.html")), StringComparison.Ordinal);
        Assert.Equal(2, study.Attempts);
    }

    [Fact]
    public void A_failed_run_leaves_a_row_and_the_summary_gives_the_command_that_repeats_it()
    {
        // Two equal columns never have two nonzeros on the path.
        study.Write("d.csv", "y,a,b\n1,2,2\n2,3,3\n4,7,7\n3,1,1\n");
        study.Write("study.yaml", "data: {file: d.csv, response: y}\npenalty: {s: [0, 0.5]}\nsolvers: [cd]" + StudyFolder.Figure);

        var output = study.Slog("run", "study.yaml").Expect(1).Output;

        Assert.Contains("1 converged, 1 failed", output, StringComparison.Ordinal);
        Assert.Equal(["null|null"], study.Query("select seconds, distance from 'results/study/runs.parquet' where status = 'failed' and message is not null"));
        var command = output.Split('\n').Single(line => line.Contains("slog rerun", StringComparison.Ordinal)).Trim().Split(' ');
        Assert.Contains("status: failed", study.Slog([.. command[1..], "--export", "run.csv"]).Expect(1).Output, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllText(study.PathOf("d.csv")), File.ReadAllText(study.PathOf("run.csv")));
    }

    [Fact]
    public void Rerun_gives_a_matched_run_its_stored_result_with_or_without_the_store()
    {
        study.Slog("run", "study.yaml").Expect(0);
        var stored = study.Query("select run_id, iterations, objective from 'results/study/runs.parquet' where solver = 'slog'").Single().Split('|');

        foreach (var folder in new[] { ".", "empty" })
        {
            var row = study.Slog("rerun", "study.yaml", stored[0][..8], "--out", folder).Expect(0).Output.Split('\n', StringSplitOptions.TrimEntries);
            Assert.Superset(new HashSet<string> { $"run_id: {stored[0]}", $"iterations: {stored[1]}", $"objective: {stored[2]}" }, row.ToHashSet());
        }

        Assert.Equal(2, study.Attempts);
    }

    [Fact]
    public void Fresh_sets_the_old_results_aside_and_they_can_be_put_back()
    {
        study.Slog("run", "study.yaml", "--replicates", "3", "--shard", "1/1").Expect(0);

        study.Slog("run", "study.yaml", "--fresh").Expect(0);

        Assert.Equal(2, study.Attempts);
        var old = Directory.GetFiles(study.Results.PathOf("set-aside"), "*.runs", SearchOption.AllDirectories).Single();
        File.Copy(old, Path.Combine(study.Results.Store, Path.GetFileName(old)));
        Assert.Contains("6 stored", study.Slog("plan", "study.yaml", "--replicates", "3").Expect(0).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SLURM_MEM_PER_NODE", "300")]
    [InlineData("SLURM_MEM_PER_CPU", "300")]
    [InlineData("DOTNET_GCHeapHardLimit", "0x12000000")]
    public void A_problem_that_could_never_fit_is_refused_before_anything_runs(string variable, string value)
    {
        study.Write("study.yaml", Spec.Replace("n: 30, p: 6", "n: [30, 4000], p: 4000", StringComparison.Ordinal));
        var command = SlogProcess.Command(study.Root, [.. SlogProcess.Program, "run", "study.yaml"]);
        command.Environment[variable] = value;

        Assert.Contains("n = 4000 and p = 4000 needs about", SlogProcess.Run(command).Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal(0, study.Attempts);
    }

    [Theory]
    [InlineData("SLURM_CPUS_PER_TASK=1")]
    [InlineData("SLURM_CPUS_PER_TASK=8 SLURM_CPUS_ON_NODE=1 SLURM_MEM_PER_NODE=1 SLURM_MEM_PER_CPU=3072")]
    public void Inside_a_Slurm_job_it_takes_what_it_was_given_and_not_what_it_inherited(string variables)
    {
        var command = SlogProcess.Command(study.Root, [.. SlogProcess.Program, "run", "study.yaml", "--shard", "1/1"]);
        foreach (var variable in variables.Split(' ').Select(setting => setting.Split('=')))
        {
            command.Environment[variable[0]] = variable[1];
        }

        Assert.Contains("1 job at a time", SlogProcess.Run(command).Expect(0).Error, StringComparison.Ordinal);
    }
}
