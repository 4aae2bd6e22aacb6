using Slog.Harness.Data;
using Slog.Harness.Data.Files;
using Slog.Harness.Planning;
using Slog.Harness.Specs;
using Slog.Solvers.Options;

namespace Slog.Harness.Tests.Data;

/// <summary>Makes data from options given by name, as a spec gives them.</summary>
internal static class DataFixtures
{
    public static string Fixture(string name) => Repository.PathOf($"tests/Fixtures/{name}");

    public static RawData Plain => Read(Fixture("cases/plain.csv")).Data;

    public static DataSource Source(string name) => (DataSource)DataSources.All.Single(source => source.Name == name);

    public static Settings Given(string source, params (string Name, object Value)[] values) => values.Aggregate(Settings.Defaults, (settings, given) =>
    {
        var option = Source(source).Options.Single(option => option.Name == given.Name);
        return settings.With(option, (option, given.Value) switch
        {
            (_, int whole) => (long)whole,
            (FileOption, string path) => new FileName(path, ""),
            (WordsOption, string words) => words.Split(','),
            (VectorOption, string pattern) => new VectorValue(pattern, []),
            (VectorOption, double[] numbers) => new VectorValue(null, numbers),
            (MatrixOption, string path) => new MatrixValue(null, new FileName(path, "")),
            (MatrixOption, double[][] rows) => new MatrixValue(rows, null),
            _ => given.Value,
        });
    });

    public static RawData Simulate(string source, params (string Name, object Value)[] values) => Source(source).Make(Given(source, values), 1, 2);

    public static DataCell Cell(string source, params (string Name, object Value)[] values)
    {
        var settings = Given(source, values);
        return new(Source(source), settings, Source(source).Describe(settings));
    }

    /// <summary>Reads a table whose response is y, unless the values say otherwise.</summary>
    public static FileData Read(string path, params (string Name, object Value)[] values) =>
        FileData.Read(Given("file", [("file", path), ("response", "y"), .. values]), TableOptions.InSpec);

    public static string Refusal(string path, params (string Name, object Value)[] values) =>
        Assert.ThrowsAny<InputException>(() => Read(path, values)).Message;

    public static double[] Column(this RawData data, int column) => data.X.Column(column).ToArray();

    public static void AssertSameNumbers(RawData expected, RawData actual)
    {
        Assert.Equal(expected.Y, actual.Y);
        Assert.Equal(expected.X.Columns, actual.X.Columns);
        Assert.Equal(expected.X.Values.ToArray(), actual.X.Values.ToArray());
    }

    public static void AssertMentions(string message, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, message, StringComparison.Ordinal));
}
