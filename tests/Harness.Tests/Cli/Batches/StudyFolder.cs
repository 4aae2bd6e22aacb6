using System.Diagnostics;
using DuckDB.NET.Data;
using Slog.Harness.Storage;
using Slog.Harness.Storage.Segments;

namespace Slog.Harness.Tests.Cli.Batches;

/// <summary>A folder with study.yaml, for the real program to run in. Its tables are read with DuckDB.</summary>
internal sealed class StudyFolder : IDisposable
{
    /// <summary>One cheap figure, in place of the several that a spec gets by default.</summary>
    public const string Figure = "\nfigures: [{name: k, kind: table, value: iterations}]\n";

    private readonly TemporaryFolder folder = new();

    public StudyFolder(string spec) => Write("study.yaml", spec + Figure);

    public string Root => folder.Root;

    public ResultsFolder Results => new(Root, "study");

    /// <summary>The attempts in the store, counting a run that was made twice as two.</summary>
    public int Attempts
    {
        get
        {
            var count = 0;
            foreach (var path in SegmentReader.PathsIn(Results.Store))
            {
                using var segment = new SegmentReader(path);
                segment.Scan((_, _) => count++);
            }

            return count;
        }
    }

    public string PathOf(string name) => folder.PathOf(name);

    public void Write(string name, string text) => folder.Write(name, text);

    public ProcessResult Slog(params string[] arguments) => SlogProcess.Run(Root, arguments);

    public SlogProcess Start(params string[] arguments) => SlogProcess.Start(Root, arguments);

    /// <summary>Runs a shell script in which "$@" starts slog.</summary>
    public ProcessStartInfo Shell(string script) => SlogProcess.Command(Root, ["sh", "-c", script, "sh", .. SlogProcess.Program]);

    public void WaitForAttempts(int count, SlogProcess slog)
    {
        while (Attempts < count)
        {
            Assert.False(slog.HasExited, slog.HasExited ? slog.Wait().Error : "");
            Thread.Sleep(10);
        }
    }

    /// <summary>The rows of a query, each joined by '|'. Its files are relative to this folder.</summary>
    public List<string> Query(string sql)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = $"set file_search_path = '{Root}'; {sql}";
        using var reader = command.ExecuteReader();
        var rows = new List<string>();
        while (reader.Read())
        {
            rows.Add(string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? "null" : reader.GetValue(i))));
        }

        return rows;
    }

    /// <summary>A table of runs in its own order, without what depends on the machine.</summary>
    public List<string> Rows(string table = "results/study/runs.parquet") => Query($"select * exclude (seconds, jobs, host) from '{table}'");

    public void Dispose() => folder.Dispose();
}
