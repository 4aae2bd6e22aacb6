using System.Globalization;
using System.Text.RegularExpressions;
using Slog.Harness.Analysis;
using Slog.Harness.Application;
using Slog.Harness.Application.Batches;
using Slog.Harness.Report;
using Slog.Harness.Specs;
using Slog.Harness.Storage;
using Slog.Harness.Tests.Application;

namespace Slog.Harness.Tests.Analysis;

/// <summary>Whole studies, from the spec to its verdicts.</summary>
public sealed partial class StudyVerdictTests : IDisposable
{
    private const string Profiled = """
        replicates: 8
        data: {n: 20, p: 4}
        penalty: {lambda_ratio: [0.1, 0.99]}
        solvers: [lars]
        figures: none
        claims:
          - {says: It is sparse., value: nonzeros, below: 3.5, anywhere: true, source: Figure 7, ours: true, because: 'Few enter, so early.'}
        profiles:
          fewer: {replicates: 6}
          more: {replicates: 9}
          smaller: {data: {n: 15}}
          other: {solvers: [cd], penalty: {lambda_ratio: 0.99}}
        """;

    private readonly TemporaryFolder folder = new();
    private readonly RecordedEvents events = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Cells_that_each_draw_their_own_fixed_X_decide_nothing_and_the_remedy_is_named()
    {
        var verdict = Assert.Single(Run(Case("fixed-x")));

        Assert.Equal(Verdict.Inconclusive, verdict.Verdict);
        Assert.Contains("'common_draws: true'", verdict.Found, StringComparison.Ordinal);
    }

    // At a fixed snr and λ/λ_max, β's size only rescales y.
    [Theory]
    [InlineData("false_positives")]
    [InlineData("relative_risk")]
    public void On_common_draws_an_effect_of_zero_is_zero_in_every_pair(string measure)
    {
        var spec = Case("fixed-x").Replace("beta_size: [1, 2]", "beta_size: [1, 3], common_draws: true", StringComparison.Ordinal).Replace("false_positives", measure, StringComparison.Ordinal);

        var verdicts = Run($"{spec}  - {{says: or fewer, value: {measure}, falls_with: beta_size}}");

        Assert.All(verdicts, verdict => Assert.Equal(Verdict.Inconclusive, verdict.Verdict));
        Assert.InRange(Number(Table("plots/study/verdicts.csv")[0]["se"]), 0, 1e-14);
    }

    [Fact]
    public void Designs_that_must_differ_keep_their_verdict_and_say_so()
    {
        var verdict = Assert.Single(Run("""
            replicates: 30
            data: {generator: ar1, n: [20, 400], p: 5, rho: 0, fixed_x: true}
            estimators: [least-squares]
            figures: none
            claims: [{says: x, value: model_error, summary: geomean, falls_with: n}]
            """));

        Assert.Equal(Verdict.Reproduced, verdict.Verdict);
        Assert.Contains("these designs only", verdict.Found, StringComparison.Ordinal);
        Assert.Contains("Rule for trends", verdict.Claimed, StringComparison.Ordinal);
    }

    [Fact]
    public void Six_zeros_leave_room_for_the_mean_of_a_rare_count()
    {
        Assert.Equal(Verdict.Inconclusive, Assert.Single(Run(Case("rare-count"))).Verdict);

        var line = Table("plots/study/verdicts.csv")[0];
        Assert.Equal((0, 0), (Number(line["estimate"]), Number(line["low"])));
        Assert.InRange(Number(line["high"]), 0.09, 2);
    }

    [Fact]
    public void A_ratio_says_how_many_pairs_had_a_zero()
    {
        var verdict = Assert.Single(Run(Case("zero-ratio") + "claims: [{says: x, value: false_positives, ratio: [{lambda_ratio: 0.5}, {lambda_ratio: 0.1}], below: 1}]"));

        var runs = StoredResults.Read(folder.PathOf("results/study")).Runs;
        var zeros = runs.Find("replicate")!.Numbers!.Where((_, row) => runs.Find("false_positives")!.Numbers![row] == 0).Distinct().Count();
        Assert.Equal(Verdict.Inconclusive, verdict.Verdict);
        Assert.Matches($"{zeros} of 30 pairs had a zero.*'difference'", verdict.Found);
    }

    [Fact]
    public void One_run_on_real_data_decides_only_where_no_folds_are_drawn()
    {
        var verdicts = Run($$$"""
            replicates: 1
            data: {file: '{{{Repository.PathOf("tests/Fixtures/cases/plain.csv")}}}', response: y}
            estimators: [{lasso: {tune: [cv, bic], folds: 3}}, {lasso: {lambda: [0.5, 2], label: fixed}}]
            figures: none
            claims:
              - {says: bic, value: lambda, where: {tune: bic}, estimators: lasso, above: 0}
              - {says: cv, value: lambda, where: {tune: cv}, estimators: lasso, above: 0}
              - {says: fixed, value: lambda, estimators: fixed, near: {lambda: [0.5, 2], value: [0.5, 2]}, within: 0}
            """);

        Assert.Equal([Verdict.Reproduced, Verdict.Inconclusive, Verdict.Reproduced], verdicts.Select(verdict => verdict.Verdict));
    }

    [Theory]
    [InlineData(12, "exact")]
    [InlineData(4, "only the chance in splitting")]
    public void Leaving_out_each_of_twelve_real_rows_is_exact(int folds, string words) => Assert.Contains(
        words,
        Assert.Single(Run($$"""
            replicates: 5
            folds: {{folds}}
            data: {file: '{{Repository.PathOf("tests/Fixtures/cases/plain.csv")}}', response: y}
            estimators: [least-squares]
            figures: none
            claims: [{says: x, value: test_error, above: 0}]
            """)).Found,
        StringComparison.Ordinal);

    // With normal rows, the mean model error of least squares with an intercept is σ²p / (n − p − 2).
    [Fact]
    public void Named_cases_are_compared_whatever_sets_them_apart()
    {
        var verdicts = Run("""
            replicates: 300
            data: {generator: ar1, p: 3, rho: [0, 0.5], beta: [2]}
            cases:
              - {name: small, data: {n: 20, sigma: 2}}
              - {name: large, data: {n: 35, sigma: 1}}
            estimators: [least-squares, oracle]
            figures: none
            claims:
              - {says: cases, value: model_error, estimators: least-squares, difference: [{case: small}, {case: large}], near: 0.7, within: 0.35}
              - {says: estimators, value: model_error, difference: [least-squares, oracle], where: {case: small}, above: 0}
              - {says: trend, value: model_error, falls_with: n}
            """);

        Assert.All(verdicts, verdict => Assert.Equal(Verdict.Reproduced, verdict.Verdict));
        Assert.Equal([("cases", 2), ("estimators", 2), ("trend", 4)], Table("plots/study/verdicts.csv").CountBy(line => line["claim"]).Select(claim => (claim.Key, claim.Value)));
    }

    [Theory]
    [InlineData(null, null, null)]
    [InlineData("more", null, null)]
    [InlineData("absent", null, null)]
    [InlineData("fewer", null, "it rests on 6 of the spec's 8 replicates")]
    [InlineData(null, 7, "it rests on 7 of the spec's 8 replicates")]
    [InlineData("smaller", null, "the profile smaller changed the data")]
    [InlineData("other", 6, "the profile other changed the penalty and solvers, and it rests on 6 of the spec's 8 replicates")]
    public void A_preview_says_so_wherever_it_appears(string? profile, int? replicates, string? reason)
    {
        var verdict = Assert.Single(Run(Profiled, profile, replicates));

        var word = reason is null ? "reproduced" : $"reproduced (preview: {reason})";
        var line = Table("plots/study/verdicts.csv")[0];
        Assert.Equal(reason, verdict.Preview);
        Assert.Equal([$"{word}: It is sparse. [Figure 7; our reading]", "  Because: Few enter, so early."], Verdicts.Lines(verdict));
        Assert.Contains($"| {word} |", File.ReadAllText(folder.PathOf("plots/study/verdicts.md")), StringComparison.Ordinal);
        Assert.Equal(
            ("Figure 7", "true", "true", "Few enter, so early.", reason is null ? "false" : "true"),
            (line["source"], line["ours"], line["anywhere"], line["because"], line["preview"]));
    }

    // With independent normal columns, least squares is unbiased, and a slope's variance is σ² / (n − p − 2).
    [Fact]
    public void The_terms_of_least_squares_are_as_theory_says()
    {
        Run("""
            replicates: 400
            data: {generator: ar1, n: 30, p: 3, rho: 0, beta: [4, -1], sigma: 5}
            estimators: [least-squares, oracle]
            record: [coefficients]
            figures: none
            """);

        var terms = Table("results/study/terms.csv");
        Assert.Equal([4, -1, 0, 4, -1, 0], terms.Select(term => Number(term["truth"])));
        Assert.Equal([1, 1, 1, 1, 1, 0], terms.Select(term => Number(term["selected"])));
        Assert.All(terms[..3], term =>
        {
            Assert.Equal(0, Number(term["bias"]), 4 * Number(term["bias_se"]));
            Assert.Equal(1, Number(term["sd"]), 4 * Number(term["sd_se"]));
            Assert.Equal(1, Number(term["rmse"]), 4 * Number(term["rmse_se"]));
            Assert.Equal(1 / 20.0, Number(term["bias_se"]), 0.01);
            Assert.Equal(1 / Math.Sqrt(800), Number(term["sd_se"]), 0.012);
        });
    }

    [Fact]
    public void A_coefficient_on_its_way_to_zero_is_not_selected()
    {
        Run("""
            replicates: 3
            data: {n: 40, p: 6, beta: [3, 2]}
            penalty: {lambda_ratio: 0.3}
            solvers: [slog, lars]
            stop: {distance: 1e-12}
            record: [coefficients]
            figures: none
            """);

        var terms = Table("results/study/terms.csv");
        Assert.NotEqual(0, Number(terms[2]["mean"]));
        Assert.Equal([1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0], terms.Select(term => Number(term["selected"])));
    }

    [Fact]
    public void Chance_is_judged_for_each_cell_and_not_by_the_solvers_name()
    {
        folder.Write("mine.py", "");
        var spec = folder.Write("study.yaml", """
            data: {n: 20, p: 4}
            penalty: {lambda_ratio: 0.1}
            solvers:
              - script: {file: mine.py, label: unsaid}
              - script: {file: other.py, deterministic: true, label: said}
              - cd
              - cd: {start: random, label: from random}
              - slog: {stop: {match: unsaid}}
            """);
        folder.Write("other.py", "pass");

        var cells = PlannedCell.AllOf(SpecReader.Read(spec, Catalogs.Vocabulary));

        Assert.Equal(["from random", "slog", "unsaid"], cells.Where(cell => cell.IsRandom).Select(cell => cell.At("label").Text).Order());
    }

    private static string Case(string name) => File.ReadAllText(Repository.PathOf($"tests/Fixtures/studies/{name}.yaml"));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(""",(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex UnquotedComma();

    private IReadOnlyList<VerdictRecord> Run(string spec, string? profile = null, int? replicates = null)
    {
        new Batch(new StudyOptions(profile, replicates, folder.Root), events).Run([folder.Write("study.yaml", spec)]);
        return StudyRecord.Read(folder.PathOf("plots/study"))?.Verdicts ?? throw new InvalidOperationException(events.Text);
    }

    private List<Dictionary<string, string>> Table(string path)
    {
        var lines = File.ReadLines(folder.PathOf(path)).Select(line => UnquotedComma().Split(line).Select(cell => cell.Trim('"'))).ToList();
        return [.. lines.Skip(1).Select(line => lines[0].Zip(line).ToDictionary())];
    }
}
