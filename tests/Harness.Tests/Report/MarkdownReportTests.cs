using System.Text.RegularExpressions;
using Slog.Harness.Report;

namespace Slog.Harness.Tests.Report;

[Collection(nameof(DrawnStudy))]
public sealed partial class MarkdownReportTests(DrawnStudy drawn) : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_page_has_every_figure_and_verdict_and_its_links_lead_to_files()
    {
        MarkdownReport.Write(["study"], drawn.Folder.Root, folder.PathOf("my (page).md"));

        var page = File.ReadAllText(folder.PathOf("my (page).md"));
        var links = Link().Matches(page).Select(link => Uri.UnescapeDataString(link.Groups[1].Value)).ToList();
        Assert.Equal(["verdicts", "heatmap", "box", "lines", "trace", "coefficients", "variants", "between"], links.Select(Path.GetFileNameWithoutExtension));
        Assert.All(links, link => Assert.True(File.Exists(folder.PathOf(link)), link));
        Assert.Matches(@"(?s)Quick profile.*\| about accuracy \| 1 \| 1 \| 0 \|.*1234\.5.*\| not reproduced \| far \|", page);
        Assert.DoesNotMatch("<(script|u|i)>|=<b>", page);
        Assert.Equal(4, File.ReadAllLines(folder.PathOf("my (page)_files/verdicts.csv")).Length);
    }

    [Fact]
    public void The_command_covers_only_the_studies_that_it_names()
    {
        const string Spec = "data: {n: 20, p: 3}\npenalty: {s: 0.5}\nsolvers: [cd]\nfigures: none\n";
        folder.Write("a.yaml", $"title: First\n{Spec}");
        folder.Write("b.yaml", $"title: Second\n{Spec}");
        SlogProcess.Run(folder.Root, "run", ".").Expect(0);

        SlogProcess.Run(folder.Root, "plot", "b.yaml", "--markdown", "docs/page.md").Expect(0);

        Assert.Equal(["## Second"], File.ReadLines(folder.PathOf("docs/page.md")).Where(line => line.StartsWith("## ", StringComparison.Ordinal)));
    }

    [GeneratedRegex(@"\]\(([^)]*)\)")]
    private static partial Regex Link();
}
