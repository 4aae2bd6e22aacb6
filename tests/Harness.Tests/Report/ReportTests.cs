using System.Globalization;
using System.Xml.Linq;
using DuckDB.NET.Data;
using SkiaSharp;
using Slog.Harness.Report;
using Slog.Harness.Storage;

namespace Slog.Harness.Tests.Report;

[Collection(nameof(DrawnStudy))]
public sealed class ReportTests(DrawnStudy drawn)
{
    [Theory]
    [InlineData("heatmap", "ρ")]
    [InlineData("box", "reached")]
    [InlineData("lines", DrawnStudy.Label)]
    [InlineData("trace", "iteration")]
    [InlineData("coefficients", "standardised coefficient")]
    [InlineData("table", "1234.5")]
    public void Each_kind_gives_a_picture_and_an_SVG_whose_text_is_text(string name, string text)
    {
        using var picture = SKBitmap.Decode(drawn.Folder.PathOf($"plots/study/{name}.png"));
        var svg = XElement.Parse(drawn.Text($"study/{name}.svg"));

        Assert.InRange(picture.Pixels.Count(pixel => pixel != SKColors.White) / (double)picture.Pixels.Length, 0.01, 0.8);
        Assert.Contains(svg.Descendants(svg.Name.Namespace + "text"), element => element.Value.Contains(text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("box")]
    [InlineData("lines")]
    [InlineData("trace")]
    [InlineData("table")]
    public void Runs_that_met_a_limit_are_counted_in_the_figure(string name) => Assert.Contains(
        "of 96 runs, 48 met a limit",
        string.Join(' ', XElement.Parse(drawn.Text($"study/{name}.svg")).Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)),
        StringComparison.Ordinal);

    [Fact]
    public void Users_text_stays_text_in_every_format()
    {
        Assert.Contains(@"=$<$b$>$\&$|$\_\%\textbackslash{}x", drawn.Text("study/table.tex"), StringComparison.Ordinal);
        Assert.Contains(@"=&lt;b>&amp;\|\_%\\x", drawn.Text("study/table.md"), StringComparison.Ordinal);
        Assert.Contains($",'{DrawnStudy.Label},", drawn.Text("study/table.csv"), StringComparison.Ordinal);
        Assert.DoesNotMatch("<(script|u|i)>|=<b>", drawn.Text("index.html"));
    }

    [Fact]
    public void The_page_gives_the_profile_and_then_the_figures_with_their_verdicts()
    {
        var page = drawn.Text("index.html");

        Assert.Matches("(?s)Quick profile.*<img.*verdict reproduced.*&lt;u&gt;close.*verdict not-reproduced.*>far<.*verdict inconclusive.*>cut off<", page);
        Assert.Contains("href=\"study/table.pdf\"", page, StringComparison.Ordinal);
    }

    [Fact]
    public void The_terminal_says_what_left_a_claim_inconclusive() => Assert.Matches(
        "^inconclusive: cut off\n  Test: Mean of iterations.*\n  Found: .*met a limit",
        string.Join('\n', Verdicts.Lines(StudyRecord.Read(drawn.Folder.PathOf("plots/study"))!.Verdicts[2])));

    [Fact]
    public void The_summary_agrees_with_DuckDB()
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = $"""
            select count(*) from read_csv('{drawn.Folder.PathOf("results/study/summary.csv")}') ours
            join (select solver, rho, s, coalesce(theta, 0) threshold, avg(iterations) mean, stddev_samp(iterations) / sqrt(count(*)) se, count_if(status = 'converged') converged
                  from '{drawn.Folder.PathOf("results/study/runs.parquet")}' group by all) theirs using (solver, rho, s, converged)
            where coalesce(theta, 0) = threshold and abs(iterations_mean - mean) < 1e-9 and abs(iterations_se - se) < 1e-9
            """;

        Assert.Equal(16, Convert.ToInt32(command.ExecuteScalar(), CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, false)]
    [InlineData(14, false)]
    [InlineData(14, true)]
    public void An_unfinished_batch_is_drawn_and_says_so(int rows, bool allFailed)
    {
        using var folder = new TemporaryFolder();
        var results = drawn.Results;
        ResultColumn Cut(ResultColumn column) =>
            allFailed && column.Name == "status" ? column with { Texts = [.. Enumerable.Repeat("failed", rows)] } : column with { Numbers = column.Numbers?[..rows], Texts = column.Texts?[..rows] };
        var unfinished = results with { Runs = new(rows, [.. results.Runs.Columns.Select(Cut)]), Manifest = results.Manifest with { Runs = rows } };

        StudyReport.Write(drawn.Study, allFailed ? unfinished with { Traces = null, Paths = null, Coefficients = null } : unfinished, folder.Root);

        var page = File.ReadAllText(IndexPage.Write(folder.Root));
        Assert.Contains($"Unfinished: {rows} of 96 runs", page, StringComparison.Ordinal);
        Assert.Contains("inconclusive (3)", page, StringComparison.Ordinal);
    }

    [Fact]
    public void A_spec_without_figures_gets_some_and_those_that_it_had_are_removed()
    {
        using var folder = new TemporaryFolder();
        StudyReport.Write(drawn.Study, drawn.Results, folder.Root);
        var notes = folder.Write("plots/study/notes.md", "mine");

        StudyReport.Write(drawn.Study with { Displays = new([], []) }, drawn.Results, folder.Root);

        Assert.Equal(
            ["coefficients", "convergence", "estimation-error", "iterations", "prediction-error", "seconds", "summary"],
            Directory.GetFiles(folder.PathOf("plots/study"), "*.png").Select(Path.GetFileNameWithoutExtension).Order());
        Assert.Equal([notes, folder.PathOf(Path.Combine("plots", "study", "summary.md"))], Directory.GetFiles(folder.PathOf("plots/study"), "*.md").Order());
    }

    [Fact]
    public void Figures_none_draws_nothing_and_keeps_the_summary_and_the_verdicts()
    {
        using var folder = new TemporaryFolder();

        var files = StudyReport.Write(drawn.Study with { Displays = drawn.Study.Displays with { Figures = [], DrawsNothing = true } }, drawn.Results, folder.Root).Files;

        Assert.Equal(["study.json", "verdicts.csv", "verdicts.md"], Directory.GetFiles(folder.PathOf("plots/study")).Select(Path.GetFileName).Order());
        Assert.Contains(folder.PathOf(Path.Combine("results", "study", "summary.csv")), files);
    }

    [Fact]
    public void Choices_at_the_paths_end_and_warnings_are_counted_by_method()
    {
        var runs = Analysis.MadeUpRuns.TableOf(
            new { label = "lasso", tune = "bic", status = "converged", at_path_end = 1, warnings = 0 },
            new { label = "lasso", tune = "bic", status = "converged", at_path_end = 0, warnings = 0 },
            new { label = "lasso", tune = "cv", status = "converged", at_path_end = 0, warnings = 0 },
            new { label = "mine", status = "converged", warnings = 2, message = "NaNs produced" },
            new { label = "mine", status = "failed", warnings = 1, message = "an error" },
            new { label = "mine", status = "converged", warnings = 0 });

        Assert.Collection(
            RunNotices.Of(runs),
            notice => Assert.EndsWith("made the choice, in 1 of 2 runs of lasso (bic).", notice, StringComparison.Ordinal),
            notice => Assert.Equal("There were warnings in 2 of 3 runs of mine: “NaNs produced” (1 run).", notice));
    }

    [Fact]
    public void A_skipped_study_is_named_on_the_page_with_its_reason()
    {
        using var folder = new TemporaryFolder();

        StudyReport.WriteSkipped(drawn.Study, "put cookie.rda in <data>", folder.Root);

        Assert.Contains("Skipped: put cookie.rda in &lt;data&gt;", File.ReadAllText(IndexPage.Write(folder.Root)), StringComparison.Ordinal);
    }
}
