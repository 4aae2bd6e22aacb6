using Slog.Harness.Data;
using Slog.Harness.Data.Files;
using Slog.Harness.Specs;
using static Slog.Harness.Tests.Data.DataFixtures;

namespace Slog.Harness.Tests.Data;

public sealed class FileSourceTests : IDisposable
{
    private const string Untidy = "Body Mass,y,note,a,A\n1,10,x,5,0\n2,20,,NA,1\n4,30,z,7,0\n8,40,w,bad,1\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_the_selected_cells_need_be_numbers()
    {
        var (data, notices) = Read(folder.Write("t.csv", Untidy), ("predictors", "a,body_mass"), ("rows", "3, 1-2"), ("drop_incomplete", true));
        Assert.Equal(["a", "Body Mass"], data.Terms);
        Assert.Equal([[10, 30], [5, 7], [1, 4]], new[] { data.Y, data.Column(0), data.Column(1) });
        AssertMentions(Assert.Single(notices), "line 3", "2 of 3 rows");
    }

    [Fact]
    public void A_last_row_that_is_a_sum_is_kept_if_asked_for_or_if_some_column_differs()
    {
        const string Above = "y,a\n1,2\n2,3\n3,7\n1,1\n";
        Assert.Equal(5, Read(folder.Write("t.csv", Above + "7,13\n"), ("rows", "1-5")).Data.Y.Length);
        Assert.Equal(5, Read(folder.Write("u.csv", Above + "7,12\n")).Data.Y.Length);
    }

    [Fact]
    public void Dropping_incomplete_rows_drops_no_text() =>
        AssertMentions(Refusal(folder.Write("t.csv", Untidy), ("drop", "note"), ("drop_incomplete", true)), "line 5", "'bad'");

    [Fact]
    public void Names_and_rows_that_are_not_there_are_refused()
    {
        var path = folder.Write("t.csv", Untidy);
        AssertMentions(Refusal(path, ("drop", "notes")), "'notes'", "did you mean 'note'?");
        AssertMentions(Refusal(path, ("rows", "2-5")), "2-5", "only 4");
        AssertMentions(Refusal(path, ("predictors", "a"), ("rows", "3")), "rows: 3 is that row alone", "1-40");
    }

    [Theory]
    [InlineData("rows", "0-3")]
    [InlineData("rows", "5-2")]
    [InlineData("rows", "1-5,5")]
    [InlineData("rows", "-3")]
    [InlineData("sha256", "abc")]
    [InlineData("url", "file:///data.csv")]
    [InlineData("url", "http://127.0.0.1/no-checksum.csv")]
    public void A_malformed_option_is_a_fault(string option, string value) =>
        AssertMentions(Assert.Single(Source("file").Faults(Given("file", (option, value)))).Message, option, value);

    [Fact]
    public void The_description_has_the_names_that_the_file_has_now() =>
        Assert.Equal(["b", "a"], Cell("file", ("file", folder.Write("t.csv", "b,y,a\n1,2,3\n4,5,7\n")), ("response", "y")).Description.Terms);

    [Fact]
    public void The_fingerprint_follows_the_selected_numbers_alone()
    {
        string Of(string name, string text) => Cell("file", ("file", folder.Write(name, text)), ("response", "y"), ("predictors", "a")).Description.Fingerprint;
        var original = Of("a.csv", "y,a,b\n1.5,0,3\n4,5,6\n");
        Assert.Equal(original, Of("moved/b.txt", "b;A;Y\r\n99;-0,0;1,50\r\n99;5;4\r\n"));
        Assert.NotEqual(original, Of("a.csv", "y,a,b\n1.5,0,3\n4,5.0000001,6\n"));
        Assert.NotEqual(original, Of("c.csv", "a,y\n1.5,0\n4,5\n"));
    }

    [Fact]
    public void Runs_use_the_numbers_that_were_planned_though_the_file_is_gone()
    {
        var path = folder.Write("t.csv", "y,a\n1,2\n5,3\n");
        var cell = Cell("file", ("file", path), ("response", "y"));
        File.Delete(path);
        GC.Collect();
        Assert.Equal([-2, 2], DataSet.Make(new(cell, 1, null, 1, 1, [])).Design.Y);
    }

    [Fact]
    public void Groups_are_matched_by_name_and_are_part_of_the_fingerprint()
    {
        FileData With(string groups) => Read(Fixture("cases/plain.csv"), ("groups_file", folder.Write("g.csv", $"column,group\n{groups}")));
        var data = With("x3,soil\nx2,air\nX1,soil\nunused,air\n").Data;
        Assert.Equal([[0, 2], [1]], data.Groups!.Members);
        Assert.NotEqual(FileData.Describe(data).Fingerprint, FileData.Describe(With("x1,1\nx2,1\nx3,2\n").Data).Fingerprint);
        AssertMentions(Assert.Throws<InputException>(() => With("x1,1\nx2,1\n")).Message, "g.csv", "'x3'");
        AssertMentions(Assert.Throws<InputException>(() => With("x1,1\nx2,1\nx3,1\nx1,2\n")).Message, "'x1'", "'1', '2'");
    }

    [SkippableFact]
    public void The_bardet_data_has_twenty_groups_of_five() => Assert.Equal(
        Enumerable.Range(0, 100).Chunk(5),
        Read(Repository.DataFile("bardet.csv"), ("response", "trim32"), ("groups_file", Repository.DataFile("bardet_groups.csv"))).Data.Groups!.Members);
}
