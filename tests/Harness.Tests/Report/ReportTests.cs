using System.Globalization;
using System.Xml.Linq;
using DuckDB.NET.Data;
using SkiaSharp;
using Slog.Harness.Cli;
using Slog.Harness.Report;
using Slog.Harness.Specs;
using Slog.Harness.Storage;

namespace Slog.Harness.Tests.Report;

/// <summary>One small study with every kind of figure and awkward text, run once by the real program.</summary>
public sealed class DrawnStudy : IDisposable
{
    public const string Label = @"=<b>&|_%\x";

    private const string Spec = $$"""
        title: <script>alert(1)</script>
        replicates: 6
        data: {n: 30, p: 6, rho: [0.2, 0.9]}
        penalty: {s: [0.2, 0.5]}
        record: [trace, paths, coefficients]
        solvers:
          - slog: {label: '{{Label}}'}
          - cd
          - rslog: {theta: [1e-10, 1e-13], limits: {iterations: 2} }
        figures:
          - {name: heatmap, kind: heatmap, value: iterations, ratio: [slog, cd], x: rho, y: s}
          - {name: box, kind: box, value: seconds, x: s, title: "a \x01 <i>"}
          - {name: lines, kind: lines, value: iterations, x: rho}
          - {name: trace, kind: trace}
          - {name: coefficients, kind: coefficients}
          - {name: table, kind: table, y: [rho, s], value: iterations, paper: {label: cd, rho: 0.9, s: 0.2, value: 1234.5} }
          - {name: variants, kind: lines, value: gap, solvers: rslog, x: rho}
          - {name: between, kind: lines, between: [slog, cd], x: rho}
        claims:
          - {says: <u>close</u>, value: distance, solvers: cd, summary: median, below: 0.01}
          - {says: far, value: distance, solvers: cd, above: 0.5}
          - {says: cut off, value: iterations, solvers: rslog, below: 100}
        profiles:
          quick: {}
        """;

    public DrawnStudy()
    {
        Folder.Write("study.yaml", Spec);
        Messages = SlogProcess.Run(Folder.Root, "run", "study.yaml", "--profile", "quick").Expect(0).Error;
    }

    public string Messages { get; }

    internal TemporaryFolder Folder { get; } = new();

    internal Study Study => SpecReader.Read(Folder.PathOf("study.yaml"), Catalogs.Vocabulary, null, null);

    internal StoredResults Results => StoredResults.Read(Folder.PathOf("results/study"));

    public string Text(string name) => File.ReadAllText(Folder.PathOf($"plots/{name}"));

    public void Dispose() => Folder.Dispose();
}

public sealed class ReportTests(DrawnStudy drawn) : IClassFixture<DrawnStudy>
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
    public void Dashed_lines_reach_the_SVG_without_a_complaint_from_Skia() => Assert.DoesNotContain("Unsupported", drawn.Messages, StringComparison.Ordinal);

    [Fact]
    public void Users_text_stays_text_in_every_format()
    {
        Assert.Contains(@"=$<$b$>$\&$|$\_\%\textbackslash{}x", drawn.Text("study/table.tex"), StringComparison.Ordinal);
        Assert.Contains(@"=&lt;b>&amp;\|\_%\\x", drawn.Text("study/table.md"), StringComparison.Ordinal);
        Assert.Contains($",'{DrawnStudy.Label},", drawn.Text("study/table.csv"), StringComparison.Ordinal);
        Assert.DoesNotMatch("<(script|u|i)>|=<b>", drawn.Text("index.html"));
    }

    [Fact]
    public void The_page_gives_the_profile_and_all_three_verdicts_before_any_figure_and_fetches_nothing()
    {
        var page = drawn.Text("index.html");

        Assert.Matches("(?s)Quick profile.*>reproduced</span></td><td>&lt;u&gt;close.*>not reproduced</span></td><td>far.*>inconclusive</span></td><td>cut off.*<img", page);
        Assert.DoesNotMatch("(src|href)=\"(https?:)?//", page);
    }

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
        Assert.DoesNotContain("reproduced</span></td>", page, StringComparison.Ordinal);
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
    public void A_skipped_study_is_named_on_the_page_with_its_reason()
    {
        using var folder = new TemporaryFolder();

        StudyReport.WriteSkipped(drawn.Study, "put cookie.rda in <data>", folder.Root);

        Assert.Contains("Skipped: put cookie.rda in &lt;data&gt;", File.ReadAllText(IndexPage.Write(folder.Root)), StringComparison.Ordinal);
    }
}
