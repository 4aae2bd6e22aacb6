using System.Globalization;
using Slog.Harness.Storage.Segments;

namespace Slog.Harness.Tests.Cli.Batches;

/// <summary>A study whose runs take a few milliseconds each, and its rows when nothing disturbs it.</summary>
public sealed class UndisturbedStudy
{
    public const int Runs = 600;
    public const string Spec = """
        replicates: 100
        data: {generator: esim1, n: 40, p: 20, rho: [0.2, 0.9]}
        penalty: {lambda_ratio: 0.1}
        solvers: [{gibbs: {stop: {iterations: 1000}}}, cd, {slog: {stop: {match: cd}}}]
        """;

    public UndisturbedStudy()
    {
        using var study = new StudyFolder(Spec);
        study.Slog("run", "study.yaml").Expect(0);
        Rows = study.Rows();
    }

    public IReadOnlyList<string> Rows { get; }
}

public sealed class DurabilityTests(UndisturbedStudy undisturbed) : IClassFixture<UndisturbedStudy>, IDisposable
{
    private const string Endless = """
        data: {generator: esim1, n: 40, p: 20, rho: 0.5}
        penalty: {lambda_ratio: 0.1}
        solvers: [cd, slog, {gibbs: {stop: {iterations: 1e8}}}]
        """;

    private readonly StudyFolder study = new(UndisturbedStudy.Spec);

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_dozen_kills_at_random_moments_lose_nothing_and_repeat_nothing()
    {
        var random = new Random(4);
        for (var kill = 0; kill < 12; kill++)
        {
            var before = study.Attempts;
            using var slog = study.Start("run", "study.yaml", "--jobs", "2");
            study.WaitForAttempts(Math.Min(before + random.Next(30), UndisturbedStudy.Runs), slog);
            Thread.Sleep(random.Next(40));
            Assert.False(slog.HasExited);
            slog.Kill();
        }

        FinishesAsIfUndisturbed();
    }

    [Fact]
    public void A_torn_segment_and_a_torn_table_are_mended_by_the_same_command()
    {
        study.Slog("run", "study.yaml", "--replicates", "5").Expect(0);
        foreach (var path in SegmentReader.PathsIn(study.Results.Store).Concat(Directory.GetFiles(study.Results.Root)))
        {
            File.WriteAllBytes(path, File.ReadAllBytes(path)[..^20]);
        }

        Assert.Equal(29, study.Attempts);
        FinishesAsIfUndisturbed();
    }

    [SkippableFact]
    public void A_full_disk_ends_the_batch_with_its_cause_and_the_same_command_carries_on()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs ulimit.");

        // Under that limit the runtime could not map its compiled code twice, as it does by default.
        var error = SlogProcess.Run(study.Shell("ulimit -f 40; DOTNET_EnableWriteXorExecute=0 exec \"$@\" run study.yaml")).Expect(1).Error;

        Assert.Contains("cannot write", error, StringComparison.Ordinal);
        Assert.InRange(study.Attempts, 1, UndisturbedStudy.Runs - 1);
        Assert.Empty(Directory.GetFiles(study.Root, "*.unfinished", SearchOption.AllDirectories));
        FinishesAsIfUndisturbed();
    }

    [Fact]
    public void Shards_side_by_side_give_the_same_table()
    {
        var shards = Enumerable.Range(1, 3).Select(index => study.Start("run", "study.yaml", "--shard", $"{index}/3", "--jobs", "1")).ToList();
        shards.ForEach(shard => shard.Wait().Expect(0));
        shards.ForEach(shard => shard.Dispose());

        study.Slog("plot", "study.yaml").Expect(0);

        Assert.Equal(undisturbed.Rows, study.Rows());
        Assert.Equal(UndisturbedStudy.Runs, study.Attempts);
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void A_signal_ends_the_batch_with_the_results_so_far_drawn(string signal)
    {
        // A test runner in the background passes on that it ignores some signals, and GNU's env undoes that.
        Skip.IfNot(OperatingSystem.IsLinux(), "It needs GNU's env.");
        study.Write("study.yaml", Endless + StudyFolder.Figure);
        using var slog = new SlogProcess(study.Shell("exec env --default-signal \"$@\" run study.yaml --jobs 2"));
        study.WaitForAttempts(2, slog);

        SlogProcess.Run(study.Shell(string.Create(CultureInfo.InvariantCulture, $"kill -{signal} {slog.Id}"))).Expect(0);

        Assert.Contains("2 converged; 1 still to do", slog.Wait().Expect(130).Output, StringComparison.Ordinal);
        Assert.Equal(["cd", "slog"], study.Query("select solver from 'results/study/runs.parquet'"));
        Assert.Contains("slog", File.ReadAllLines(study.PathOf("plots/study/k.csv"))[^1], StringComparison.Ordinal);
        Assert.True(File.Exists(study.PathOf("plots/index.html")));
    }

    [Fact]
    public void While_a_batch_runs_a_second_is_refused_and_plot_works()
    {
        study.Write("study.yaml", Endless + StudyFolder.Figure);
        using var first = study.Start("run", "study.yaml", "--jobs", "2");
        study.WaitForAttempts(2, first);

        Assert.Contains("another slog process", study.Slog("run", "study.yaml", "--fresh").Expect(2).Error, StringComparison.Ordinal);
        study.Slog("plot", "study.yaml").Expect(0);

        Assert.False(first.HasExited);
        Assert.Equal(2, study.Rows().Count);
    }

    private void FinishesAsIfUndisturbed()
    {
        study.Slog("run", "study.yaml").Expect(0);
        Assert.Equal(undisturbed.Rows, study.Rows());
        Assert.Equal(UndisturbedStudy.Runs, study.Attempts);
    }
}
