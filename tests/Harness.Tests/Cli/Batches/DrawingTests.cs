namespace Slog.Harness.Tests.Cli.Batches;

public sealed class DrawingTests
{
    [Fact]
    public void Dashed_lines_with_markers_are_drawn_without_a_word_from_the_drawing_library()
    {
        using var study = new StudyFolder("");
        study.Write("study.yaml", """
            replicates: 2
            data: {n: 20, p: 4, rho: [0.1, 0.5]}
            penalty: {lambda_ratio: [0.1, 0.5]}
            solvers: [cd, slog]
            figures: [{name: k, kind: lines, value: iterations, x: rho, series: lambda_ratio}]
            """);
        study.Slog("run", "study.yaml").Expect(0);
        File.Delete(study.PathOf("plots/study/k.svg"));

        var plotted = study.Slog("plot", "study.yaml").Expect(0);

        Assert.DoesNotContain("Paint", plotted.Error, StringComparison.Ordinal);
        Assert.True(File.Exists(study.PathOf("plots/study/k.svg")));
    }
}
