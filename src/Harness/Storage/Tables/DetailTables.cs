using Slog.Harness.Running;
using Slog.Harness.Specs;
using TermColumn = Slog.Harness.Storage.Tables.TableColumn<(string Id, long Iteration, string Term, double Coefficient, double Reference)>;
using TraceColumn = Slog.Harness.Storage.Tables.TableColumn<(string Id, Slog.Solvers.Running.TracePoint Point)>;

namespace Slog.Harness.Storage.Tables;

/// <summary>The tables of traces, coefficients and paths.</summary>
internal static class DetailTables
{
    /// <summary>Writes those that the spec records and removes the others, which an earlier spec left.</summary>
    public static void Write(ResultsFolder folder, Recorded records, IEnumerable<(string Id, RunDetails Details)> runs)
    {
        Table(Recorded.Trace, StoredResults.TracesFile, TraceColumns(), runs.SelectMany(run => run.Details.Trace, (run, point) => (run.Id, point)));
        Table(Recorded.Coefficients, StoredResults.CoefficientsFile, TermColumns(), runs.SelectMany(run => Terms(run, 0, run.Details.Coefficients)));
        Table(
            Recorded.Paths,
            StoredResults.PathsFile,
            TermColumns(TermColumn.Integer("iteration", row => row.Iteration)),
            runs.SelectMany(run => run.Details.Trace.SelectMany(point => Terms(run, point.Iteration, point.Coefficients ?? []))));

        void Table<TRow>(Recorded record, string name, TableColumn<TRow>[] columns, IEnumerable<TRow> rows)
        {
            if (records.HasFlag(record))
            {
                ParquetTableWriter.Write(folder.PathOf(name), columns, rows);
            }
            else
            {
                File.Delete(folder.PathOf(name));
            }
        }
    }

    private static IEnumerable<(string, long, string, double, double)> Terms((string Id, RunDetails Details) run, long iteration, double[] b) =>
        b.Select((coefficient, j) => (run.Id, iteration, run.Details.Terms[j], coefficient, run.Details.Reference[j]));

    private static TraceColumn[] TraceColumns() =>
    [
        TraceColumn.Text("run_id", row => row.Id),
        TraceColumn.Integer("iteration", row => row.Point.Iteration),
        TraceColumn.Number("seconds", row => row.Point.Seconds),
        TraceColumn.Number("distance", row => row.Point.Distance),
        TraceColumn.Number("objective", row => row.Point.Objective),
        TraceColumn.Integer("effective_zeros", row => row.Point.EffectiveZeros),
    ];

    private static TermColumn[] TermColumns(params TermColumn[] more) =>
    [
        TermColumn.Text("run_id", row => row.Id),
        .. more,
        TermColumn.Text("term", row => row.Term),
        TermColumn.Number("coefficient", row => row.Coefficient),
        TermColumn.Number("reference", row => row.Reference),
    ];
}
