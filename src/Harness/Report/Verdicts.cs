using Slog.Harness.Analysis;
using Slog.Harness.Figures;
using Slog.Harness.Figures.Drawing;
using Slog.Harness.Figures.Tables;
using Slog.Harness.Measuring;
using Slog.Harness.Specs.Displays;
using Slog.Harness.Storage;

namespace Slog.Harness.Report;

/// <summary>A judged claim, in words.</summary>
internal sealed record VerdictRecord(string Says, string About, Verdict Verdict, string Claimed, string Found)
{
    public string? Source { get; init; }

    /// <summary>Whether the claim's number is the spec's reading of the source's words.</summary>
    public bool IsOurs { get; init; }

    public string? Because { get; init; }

    /// <summary>Why it is only a preview, if it is one.</summary>
    public string? Preview { get; init; }

    public bool TestsTheorem() => !IsOurs && Source?.StartsWith("Theorem", StringComparison.OrdinalIgnoreCase) == true;

    public string CountedUnder() => IsOurs ? "our readings" : TestsTheorem() ? "theorems" : $"about {About}";
}

/// <summary>Puts judged claims into words, and writes them beside a study's figures.</summary>
internal static class Verdicts
{
    public static IReadOnlyList<string> Files { get; } = [$"{FigureReader.VerdictsName}.md", $"{FigureReader.VerdictsName}.csv"];

    public static string Word(Verdict verdict) => verdict switch
    {
        Verdict.Reproduced => "reproduced",
        Verdict.NotReproduced => "not reproduced",
        _ => "inconclusive",
    };

    /// <summary>For the terminal, such as "not reproduced (preview: …): The claim. [Figure 7]", and beneath it the cause, or what left it open.</summary>
    public static IEnumerable<string> Lines(VerdictRecord verdict) => new[]
    {
        $"{Qualified(verdict)}: {verdict.Says.Trim()}{(Origin(verdict) is not "" and var origin ? $" [{origin}]" : "")}",
        verdict.Verdict == Verdict.Inconclusive ? $"  Test: {verdict.Claimed}" : null,
        verdict.Verdict == Verdict.Inconclusive ? $"  Found: {verdict.Found}" : null,
        verdict.Because is { } cause ? $"  Because: {cause.Trim()}" : null,
    }.OfType<string>().Select(Lettering.Printable);

    public static string Qualified(VerdictRecord verdict) => Word(verdict.Verdict) + (verdict.Preview is { } why ? $" (preview: {why})" : "");

    public static string Origin(VerdictRecord verdict) => string.Join("; ", new[] { verdict.Source, verdict.IsOurs ? "our reading" : null }.OfType<string>());

    /// <summary>The source's statements by what they are about, then its theorems, then our readings.</summary>
    public static TextTable Counts(IEnumerable<VerdictRecord> all) => new(
        [new("", "claims"), .. Enum.GetValues<Verdict>().Select(verdict => new Heading("", Word(verdict)))],
        1,
        [.. all.OrderBy(each => each.IsOurs).ThenBy(each => each.TestsTheorem()).GroupBy(each => each.CountedUnder())
            .Select(kind => new TextRow([kind.Key, .. Enum.GetValues<Verdict>().Select(verdict => $"{kind.Count(each => each.Verdict == verdict)}")]))]);

    public static VerdictRecord InWords(Judgement judgement, Evidence evidence)
    {
        var claim = judgement.Claim;
        var record = new VerdictRecord(claim.Says, About(claim.Quantity, evidence), judgement.Verdict, Notes.Join(Subject(claim.Quantity)), "No stored runs bear on it.")
        {
            Source = claim.Source,
            IsOurs = claim.IsOurs,
            Because = claim.Because,
            Preview = judgement.Preview,
        };
        if (judgement.Deciding is not { } finding)
        {
            return record;
        }

        var (samples, count) = (judgement.Findings.SelectMany(each => each.Samples).ToList(), judgement.Findings.Count);
        var cells = Enum.GetValues<Verdict>().Where(verdict => judgement.Count(verdict) > 0).Select(verdict => $"{judgement.Count(verdict)} {Word(verdict)}");
        var found = Notes.Join([
            count == 1 ? Result(finding) : $"of {count} cells, {Wording.List([.. cells])}",
            count == 1 ? "" : $"the {(claim.Anywhere ? "most" : "least")} favourable, at {finding.Cell}: {Result(finding)}",
            finding.Remark ?? "",
            Wording.DistancesReached(evidence.Grid, finding.Samples),
            Sample.TallyOf(samples).ToString(),
            .. Caveats.Of(samples),
            finding.Estimate.IsTooFew && finding.Samples.Any(IsOfRandomScript) ? "a script is taken as random unless it has 'deterministic: true'" : "",
            evidence.Folds > 1 && !finding.Estimate.IsExact && samples.Exists(sample => sample.Sides[0].Cell.Plan.HasRealData) ? "the rows are fixed, so the interval covers only the chance in splitting them" : ""]);
        var setting = Notes.Setting(samples) is not "" and var shared ? $", {shared}" : "";
        var claimed = Notes.Join($"{Subject(claim.Quantity)}{setting}: {finding.Target}{(claim.Anywhere ? ", in some cell" : "")}", claim.Assertion is Trend trend ? TrendLine.Rule(trend) : "");
        return record with { Claimed = claimed, Found = found };
    }

    /// <summary>The Markdown file has a line for each claim, and the CSV file one for each of its cells.</summary>
    public static void Write(IReadOnlyList<Judgement> judgements, StudyRecord record, string stamp, string folder)
    {
        if (judgements.Count == 0)
        {
            return;
        }

        var table = TextTable.OfWords(
            ["verdict", "claim", "about", "test", "found", "source", "because"],
            record.Verdicts.Select(verdict => new[] { Qualified(verdict), verdict.Says, verdict.About, verdict.Claimed, verdict.Found, Origin(verdict), verdict.Because ?? "" }));
        AtomicFile.WriteText(Path.Combine(folder, Files[0]), Markdown.Of(table, record.Title, stamp));
        Csv.Write(Path.Combine(folder, Files[1]), [
            Csv.Line([
                "claim", "about", "verdict", "quantity", "cell", "claimed", "cell_verdict", .. EstimateCsv.EstimateColumns, "flagged_runs",
                "source", "ours", "anywhere", "because", "preview", "note"]),
            .. judgements.Zip(record.Verdicts).SelectMany(claim => claim.First.Findings.DefaultIfEmpty(), (claim, finding) => Line(claim.First.Claim, claim.Second, finding))]);
    }

    private static string Line(Claim claim, VerdictRecord verdict, Finding? finding) => Csv.Line([
        claim.Says, verdict.About, Word(verdict.Verdict), Subject(claim.Quantity),
        .. finding is null
            ? new object?[EstimateCsv.EstimateColumns.Count + 4]
            : [finding.Cell, finding.Target, Word(finding.Verdict), .. EstimateCsv.Cells(finding.Estimate), Sample.TallyOf(finding.Samples).Flawed],
        claim.Source, Flag(claim.IsOurs), Flag(claim.Anywhere), claim.Because, Flag(verdict.Preview is not null),
        finding is null ? null : Notes.Join([Lack(finding.Estimate), finding.Remark ?? "", .. Caveats.Of(finding.Samples), claim.Assertion is Trend trend ? TrendLine.Rule(trend) : ""])]);

    private static bool IsOfRandomScript(Sample sample) => sample.Sides.Any(side => side.Cell.Plan.IsRandom && sample.Evidence.Grid.At(side.Cell, RunGrid.Solver).Text == "script");

    private static string Flag(bool value) => value ? "true" : "false";

    private static string Lack(Estimate estimate) => estimate.Shortage switch
    {
        Shortage.Replicates => "too few replicates for an interval",
        Shortage.Variety => "too few values that differ for an interval; add replicates, or claim the median",
        _ => "",
    };

    private static string Subject(Quantity quantity) => quantity.IsSpread && quantity.Comparison is not null
        ? $"{Wording.Summary(quantity.Summary)}s of {Wording.Quantity(quantity)}"
        : $"{Wording.Summary(quantity.Summary)} of {Wording.Quantity(quantity)}";

    // Counts of iterations carry over between machines and languages, and times do not.
    private static string About(Quantity quantity, Evidence evidence) =>
        quantity.Value == Measure.Seconds ? "time"
        : quantity.Value == Measure.Iterations || (quantity.Where.Iteration ?? quantity.Comparison?.First.Iteration) is not null ? "iterations"
        : evidence.RoleOf(MeasureCatalog.Named(quantity.Value)) == MeasureRole.Problem ? "data"
        : "accuracy";

    private static string Result(Finding finding)
    {
        var estimate = finding.Estimate;
        var count = Wording.Count(estimate.Replicates, "replicate");

        // Enough digits to tell the interval's ends apart.
        var digits = Enumerable.Range(3, 4).FirstOrDefault(digits => Wording.Number(estimate.Low, digits) != Wording.Number(estimate.High, digits), 4);
        var (value, interval) = (Wording.Value(estimate, digits), $"{Wording.Number(estimate.Low, digits)} to {Wording.Number(estimate.High, digits)}");
        return estimate.IsExact ? $"{value}, {(estimate.Bound == Bound.None ? "exact" : "on fixed data")}"
            : estimate.IsTooFew ? $"{value} from {count}, {(estimate.Shortage == Shortage.Replicates ? "too few for an interval" : Lack(estimate))}"
            : $"{value} (95% interval {interval}; {count})";
    }
}
