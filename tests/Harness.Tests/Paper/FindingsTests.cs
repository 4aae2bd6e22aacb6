using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using Slog.Harness.Application;
using Slog.Harness.Specs;

namespace Slog.Harness.Tests.Paper;

/// <summary>Holds the README and the findings to the committed table of verdicts, and that table to the specs.</summary>
public sealed partial class FindingsTests
{
    private static readonly List<Row> Rows = ReadTable();

    [Fact]
    public void The_table_has_every_claim_of_the_specs() => Assert.Equal(
        Directory.GetFiles(Repository.PathOf("experiments/paper"), "*.yaml")
            .Select(path => SpecReader.Read(path, Catalogs.Vocabulary, null, null))
            .SelectMany(study => study.Displays.Claims, (study, claim) => (study.Name, claim.Says, claim.Source, claim.IsOurs, claim.Because)).Order(),
        Rows.Select(row => (row.Study, row.Claim, (string?)row.Source, row.Kind == "our readings", row.Because)).Order());

    [Fact]
    public void No_verdict_is_a_preview() => Assert.All(Rows, row => Assert.Null(row.Preview));

    [Fact]
    public void A_claim_that_is_not_reproduced_has_a_cause_or_says_that_none_was_found() =>
        Assert.All(Rows.Where(row => row.Verdict == "not reproduced"), row => Assert.False(row.Because is null, row.Claim));

    [Theory]
    [InlineData("The paper's statements", "about ")]
    [InlineData("Its theorems", "theorems")]
    [InlineData("Our readings", "our readings")]
    public void The_findings_count_as_the_table_does(string heading, string kind) =>
        Assert.Contains(Tally(heading, kind), Text("docs/findings.md"), StringComparison.Ordinal);

    [Fact]
    public void The_page_counts_as_the_table_does() =>
        Assert.All(Rows.Select(row => row.Kind).Distinct(), kind => Assert.Contains(Tally(kind, kind), Text("docs/paper.md"), StringComparison.Ordinal));

    [Fact]
    public void The_README_counts_the_papers_statements_as_the_table_does() => Assert.Contains(
        $"{Count("about ", "reproduced")} reproduced, {Count("about ", "not reproduced")} not reproduced and {Count("about ", "inconclusive")} inconclusive",
        Text("README.md"),
        StringComparison.Ordinal);

    [Fact]
    public void The_page_shows_every_committed_file_and_stays_under_3_MB()
    {
        var (page, docs) = (Text("docs/paper.md"), Repository.PathOf("docs"));
        var files = Directory.GetFiles(Path.Combine(docs, "paper_files"), "*", SearchOption.AllDirectories);

        Assert.Equal(
            files.Select(file => Path.GetRelativePath(docs, file).Replace('\\', '/')).Order(),
            Link().Matches(page).Select(link => link.Groups[1].Value).Order());
        Assert.InRange(page.Length + files.Sum(file => new FileInfo(file).Length), 1, 3_000_000);
    }

    private static string Tally(string heading, string kind) =>
        $"| {heading} | {Count(kind, "reproduced")} | {Count(kind, "not reproduced")} | {Count(kind, "inconclusive")} |";

    private static int Count(string kind, string verdict) => Rows.Count(row => row.Kind.StartsWith(kind, StringComparison.Ordinal) && row.Verdict == verdict);

    private static string Text(string path) => File.ReadAllText(Repository.PathOf(path));

    private static List<Row> ReadTable()
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "select study, source, counted_under, verdict, claim, because, preview from read_csv(?, header = true, all_varchar = true)";
        command.Parameters.Add(new DuckDBParameter(Repository.PathOf("docs/paper_files/verdicts.csv")));
        using var reader = command.ExecuteReader();
        var rows = new List<Row>();
        while (reader.Read())
        {
            rows.Add(new(reader.GetString(0), reader.GetString(1), reader.GetString(2), reader.GetString(3), reader.GetString(4), reader[5] as string, reader[6] as string));
        }

        return rows;
    }

    [GeneratedRegex(@"\]\((paper_files/[^)]*)\)")]
    private static partial Regex Link();

    private sealed record Row(string Study, string Source, string Kind, string Verdict, string Claim, string? Because, string? Preview);
}
