using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Harness.Running;
using Slog.Harness.Specs;
using Slog.Harness.Storage;
using Slog.Harness.Storage.Segments;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Harness.Tests.Storage;

public sealed class SegmentTests : IDisposable
{
    private readonly TemporaryFolder temporary = new();
    private readonly ResultsFolder folder;
    private readonly List<long> ends = [];
    private readonly string path;
    private readonly byte[] bytes;

    public SegmentTests()
    {
        folder = new(temporary.Root, "study");
        using (var writer = new SegmentWriter(folder.Store))
        {
            foreach (var result in Results)
            {
                writer.Append(result, Details);
                ends.Add(new FileInfo(SegmentReader.PathsIn(folder.Store).Single()).Length);
            }
        }

        path = SegmentReader.PathsIn(folder.Store).Single();
        bytes = File.ReadAllBytes(path);
    }

    private static RunDetails Details { get; } = new([new(3, 0.1, 0.2, 0.3, 4, [5, 6])], ["ρ", "b"], [7, 8], [9, double.Epsilon]);

    private static RunResult[] Results { get; } =
    [
        new(new(UInt128.MaxValue), RunStatus.Failed) { Message = "λ is too small" },
        new(new(2), RunStatus.TimeLimit)
        {
            Stamp = 1, PartnerStamp = 2, Limits = new(3, 4), Records = Recorded.Paths, Jobs = 5, Lambda = 6, IsUnique = false, Iterations = long.MaxValue,
            Seconds = 7, ElapsedSeconds = 8, SharedSeconds = 9, Measures = new Measures(double.NaN, 10, 11, 12, 13, 14),
            Scores = new Scores(15, 16, 17, 18, null), Correlations = (19, 20),
        },
        new(new(3), RunStatus.Stalled),
    ];

    public void Dispose() => temporary.Dispose();

    [Fact]
    public void Runs_come_back_as_they_were_stored()
    {
        using var store = RunStore.Open(folder);
        var stored = Results.Select(result => store.Attempts(result.Id).Single()).ToList();

        Assert.Equal(Results, stored.Select(run => run.Result));
        Assert.Equivalent(Details, stored[1].ReadDetails(), strict: true);
        Assert.Equal(Environment.MachineName, stored[0].Segment.Machine!.Host);
    }

    [Fact]
    public void A_file_torn_at_any_byte_gives_exactly_its_whole_runs()
    {
        for (var length = 0; length <= bytes.Length; length++)
        {
            Assert.Equal(Results.Take(ends.Count(end => end <= length)), Read(bytes[..length]));
        }
    }

    [Fact]
    public void A_damaged_byte_costs_at_most_its_own_run()
    {
        for (var at = 0; at < bytes.Length; at++)
        {
            var damaged = bytes.ToArray();
            damaged[at] ^= 0x55;

            var read = Read(damaged);

            Assert.Subset(Results.ToHashSet(), read.ToHashSet());
            Assert.Superset(Results.Where((_, index) => index != ends.Count(end => end <= at)).ToHashSet(), read.ToHashSet());
        }
    }

    [Fact]
    public void Zeros_that_a_crash_left_at_the_end_are_passed_over() => Assert.Equal(Results, Read([.. bytes, .. new byte[10_000]]));

    [Fact]
    public void A_later_segment_holds_the_later_attempt()
    {
        foreach (var stamp in Enumerable.Range(1, 11))
        {
            using var writer = new SegmentWriter(folder.Store);
            writer.Append(new(new(3), RunStatus.Failed) { Stamp = stamp }, RunDetails.None);
        }

        using var store = RunStore.Open(folder);
        Assert.Equal(Enumerable.Range(0, 12).Reverse(), store.Attempts(new RunId(3)).Select(run => (int)run.Result.Stamp));
    }

    [Theory]
    [InlineData("store/00000002-new.runs", "slog runs 2\nanything")]
    [InlineData("manifest.json", """{"format_version": 2, "runs": "many"}""")]
    public void A_newer_format_is_refused(string name, string text)
    {
        File.WriteAllText(folder.PathOf(name), text);

        Assert.Contains("in format 2", Assert.Throws<InputException>(() => RunStore.Open(folder)).Message, StringComparison.Ordinal);
    }

    private List<RunResult> Read(byte[] content)
    {
        File.Delete(path);
        File.WriteAllBytes(path, content);
        using var store = RunStore.Open(folder);
        List<RunResult> found = [.. Results.SelectMany(result => store.Attempts(result.Id)).Select(run => run.Result)];
        Assert.Equal(found.Count, store.Count);
        return found;
    }
}
