using Slog.Harness.Tests.Cli.Batches;

namespace Slog.Harness.Tests.Storage;

/// <summary>What the first release stored must stay readable and reusable. A failure here would cost users their results.</summary>
public sealed class FirstFormatTests : IDisposable
{
    private const int Runs = 58;

    private readonly StudyFolder study = new("");

    public FirstFormatTests()
    {
        var fixture = Repository.PathOf("tests/Fixtures/format-1");
        foreach (var file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
        {
            var copy = study.PathOf(Path.GetRelativePath(fixture, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy.EndsWith(".parquet", StringComparison.Ordinal) ? $"{copy[..^".parquet".Length]}-then.parquet" : copy);
        }
    }

    public void Dispose() => study.Dispose();

    [Fact]
    public void Its_store_needs_no_rerun_and_gives_the_tables_that_it_gave_then()
    {
        Assert.Contains($"Nothing to run; {Runs} already stored", study.Slog("run", "every-key.yaml").Expect(0).Error, StringComparison.Ordinal);

        foreach (var table in new[] { "runs", "traces", "coefficients", "paths" })
        {
            var (then, now) = ($"'results/every-key/{table}-then.parquet'", $"'results/every-key/{table}.parquet'");
            var columns = string.Join(", ", study.Query($"select column_name from (describe from {then})").Select(name => $"\"{name}\""));
            Assert.Equal(study.Query($"from {then}"), study.Query($"select {columns} from {now}"));
        }
    }

    [Fact]
    public void Its_run_ids_still_stand_for_the_same_results()
    {
        study.Slog("run", "every-key.yaml", "--out", "anew").Expect(0);

        Assert.Equal([$"{Runs}"], study.Query("""
            select count(*) from 'results/every-key/runs-then.parquet' old join 'anew/results/every-key/runs.parquet' new using (run_id)
            where abs(old.lambda / new.lambda - 1) < 1e-9 and abs(old.objective / new.objective - 1) < 1e-6
            """));
    }
}
