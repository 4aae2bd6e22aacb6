namespace Slog.Harness.Tests.Cli.Batches;

public sealed class SlurmTests
{
    private const string Spec = """
        replicates: 6
        data: {generator: esim1, n: 30, p: 10, rho: [0.2, 0.9]}
        penalty: {lambda_ratio: 0.1}
        solvers: [cd, {slog: {stop: {match: cd}}}]
        """;

    // The jobs are held, so that one is cancelled before it can finish. The second submission is the printed script.
    private const string Session = """
        set -eu
        idle() { while [ -n "$(squeue --noheader)" ]; do sleep 0.2; done; }
        "$@" submit "$NAME/$NAME.yaml" --shards 3 --out "$NAME" -- --hold --time=5 --comment "it's; mine" >first.txt
        array=$(awk '/ runs / {print $2}' first.txt)
        squeue --noheader --format=%k >comments.txt
        scancel "${array}_2"
        scontrol release "${array}_1,${array}_3,$(awk '/ collects / {print $2}' first.txt)"
        idle
        cp "$NAME/results/$NAME/runs.parquet" partial.parquet
        "$@" submit "$NAME/$NAME.yaml" --shards 3 --out "$NAME" --dry-run >again.sh
        sh again.sh
        idle
        cp "$NAME/results/$NAME/runs.parquet" whole.parquet
        "$@" submit "$NAME/$NAME.yaml" --shards 3 --out "$NAME" -- --hold >last.txt
        """;

    [SkippableFact]
    public void Three_shards_give_the_local_table_after_one_was_cancelled_and_the_study_submitted_again()
    {
        const string Name = "it's 100%j $HOME; \"ρ\" `id`";
        var withSlurm = Repository.PathOf("../shared/tools/with-slurm");
        Repository.Require(File.Exists(withSlurm) && File.Exists("/usr/sbin/slurmctld") && Environment.IsPrivilegedProcess, "It needs with-slurm, Slurm and root.");
        using var study = new StudyFolder(Spec);
        study.Write($"{Name}/{Name}.yaml", Spec + StudyFolder.Figure);
        study.Slog("run", "study.yaml").Expect(0);
        var session = SlogProcess.Command(study.Root, [withSlurm, "sh", "-c", Session, "sh", .. SlogProcess.Program]);
        session.Environment["NAME"] = Name;

        SlogProcess.Run(session).Expect(0);

        Assert.Equal(["it's; mine"], File.ReadAllLines(study.PathOf("comments.txt")).Distinct());
        Assert.Equal(16, study.Rows("partial.parquet").Count);
        Assert.Contains("--array=2 ", File.ReadAllText(study.PathOf("again.sh")), StringComparison.Ordinal);
        Assert.Equal(study.Rows(), study.Rows("whole.parquet"));
        Assert.StartsWith("Nothing to run", File.ReadAllText(study.PathOf("last.txt")), StringComparison.Ordinal);
        Assert.Equal(3, Directory.GetFiles(study.PathOf($"{Name}/results/slurm-logs"), "shard-*_?.out").Length);
    }
}
