using Slog.Harness.Analysis;
using Slog.Harness.Planning;
using Slog.Harness.Specs.Displays;
using Slog.Harness.Storage;

namespace Slog.Harness.Tests.Analysis;

/// <summary>A table of runs with chosen values. Each run is an anonymous object whose members are its columns.</summary>
internal sealed class MadeUpRuns
{
    private static readonly string[] OfProblem = ["generator", "n", "p", "rho", "s", "lambda"];
    private static readonly string[] OfSolver = ["start", "solver", "label", "theta", "threshold"];

    private readonly List<Dictionary<string, object?>> rows = [];

    public ResultTable Table => TableOf(rows);

    public static Quantity Ratio(string value, string first, string second) =>
        new(value) { Comparison = new(Contrast.Ratio, Named(first), Named(second)) };

    public static Selection Named(string solver) => new([solver], []);

    public static Selection Where(params (string Parameter, double[] Values)[] conditions) =>
        new([], [.. conditions.Select(condition => new Condition(condition.Parameter, [.. condition.Values.Select(Level.Of)]))]);

    public static ResultTable TableOf(params object[] rows) => TableOf([.. rows.Select(Columns)]);

    /// <summary>One run for each value, as replicates 1, 2, ….</summary>
    public MadeUpRuns Add(string solver, double[] iterations, object? columns = null)
    {
        foreach (var (i, value) in iterations.Index())
        {
            Add(solver, i + 1, new { iterations = value }, columns);
        }

        return this;
    }

    public MadeUpRuns Add(string solver, int replicate, params object?[] columns)
    {
        var row = Columns(new { run_id = $"run{rows.Count}", solver, label = solver, replicate, status = "converged", generator = "esim1", distance = 1e-3, seconds = 1.0 });
        foreach (var (name, value) in columns.OfType<object>().SelectMany(Columns))
        {
            row[name] = value;
        }

        row["problem_id"] = string.Join('|', OfProblem.Concat(["replicate", "fold"]).Select(name => row.GetValueOrDefault(name)));
        rows.Add(row);
        return this;
    }

    public Evidence Evidence(int folds = 1, ResultTable? traces = null, ResultTable? coefficients = null, bool isComplete = true) =>
        new(new(Table, [.. OfProblem, .. OfSolver], []), traces, coefficients)
        {
            Folds = folds,
            IsComplete = isComplete,
            DeterministicSolvers = new HashSet<string> { "slog", "cd" },
        };

    public List<Sample> Samples(Quantity quantity) => [.. Sample.All(Evidence(), quantity)];

    private static Dictionary<string, object?> Columns(object row) => row.GetType().GetProperties().ToDictionary(column => column.Name, column => column.GetValue(row));

    private static ResultTable TableOf(List<Dictionary<string, object?>> rows) => new(rows.Count, [.. rows.SelectMany(row => row.Keys).Distinct().Select(name =>
        rows.Exists(row => row.GetValueOrDefault(name) is string)
            ? new ResultColumn(name, ColumnType.Text, null, [.. rows.Select(row => (string?)row.GetValueOrDefault(name))])
            : new(name, ColumnType.Number, [.. rows.Select(row => Convert.ToDouble(row.GetValueOrDefault(name) ?? double.NaN, null))], null))]);
}
