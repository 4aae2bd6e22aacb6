using DuckDB.NET.Data;
using static Slog.Harness.Tests.Data.DataFixtures;

namespace Slog.Harness.Tests.Data;

public sealed class ParquetFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("uncompressed")]
    [InlineData("snappy")]
    [InlineData("gzip")]
    [InlineData("zstd")]
    public void A_file_from_DuckDB_equals_the_table_that_it_read(string compression) =>
        AssertSameNumbers(Plain, Read(Save($"FROM '{Fixture("cases/plain.csv")}'", $"COMPRESSION {compression}")).Data);

    [Fact]
    public void Every_numeric_type_is_read_across_row_groups_and_nulls()
    {
        const string Query = """
            SELECT i::DOUBLE y, i::FLOAT a, i::DECIMAL(9,2) b, i::DECIMAL(28,6) c, i::SMALLINT d, i::UINTEGER e, nullif(i, 3000) f, i % 2 = 1 odd
            FROM range(5000) t(i)
            """;
        var data = Read(Save(Query, "ROW_GROUP_SIZE 2048"), ("drop_incomplete", true)).Data;
        Assert.Equal(Enumerable.Range(0, 5000).Where(i => i != 3000).Select(i => (double)i), data.Y);
        Assert.All(Enumerable.Range(0, 6), j => Assert.Equal(data.Y, data.Column(j)));
        Assert.Equal(data.Y.Select(i => i % 2), data.Column(6));
    }

    [Theory]
    [InlineData("'north'", "text, 'north'")]
    [InlineData("DATE '2020-01-01'", "dates")]
    [InlineData("TIMESTAMP '2020-01-01 12:00'", "dates")]
    [InlineData("TIME '12:00'", "times")]
    [InlineData("[1, 2]", "lists")]
    [InlineData("nullif(i, 1)", "row 2")]
    public void What_is_no_number_is_refused_unless_dropped(string value, string cause)
    {
        var path = Save($"SELECT i y, -i a, {value} b FROM range(3) t(i)");
        AssertMentions(Refusal(path), "'b'", cause);
        Assert.Equal(["a"], Read(path, ("drop", "b")).Data.Terms);
    }

    [Fact]
    public void The_index_that_pandas_stores_is_no_predictor() => Assert.Equal(["a"], Read(Save(
        "SELECT i y, -i a, 7 * i __index_level_0__ FROM range(3) t(i)", """KV_METADATA {pandas: '{"index_columns": ["__index_level_0__"]}'}""")).Data.Terms);

    [Fact]
    public void A_truncated_file_is_refused()
    {
        var path = Save("SELECT i y, -i a FROM range(30) t(i)");
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^20]);
        AssertMentions(Refusal(path), "truncated");
    }

    private string Save(string query, string options = "COMPRESSION snappy")
    {
        var path = folder.PathOf("t.parquet");
        using var connection = new DuckDBConnection("Data Source=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = $"COPY ({query}) TO '{path}' (FORMAT parquet, {options})";
        command.ExecuteNonQuery();
        return path;
    }
}
