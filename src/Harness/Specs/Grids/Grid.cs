using Slog.Solvers.Running;

namespace Slog.Harness.Specs.Grids;

/// <summary>A result column that figures, claims and exclusions can name.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Index">Its place among the grid's parameters.</param>
/// <param name="Type">That of its values: double, long, string or bool.</param>
/// <param name="Values">Those that the spec gives it, once each and in the order written.</param>
/// <param name="IsOpen">Whether it has further values that only the data or a run will show, as λ has.</param>
internal sealed record GridParameter(string Name, int Index, Type Type, IReadOnlyList<object> Values, bool IsOpen);

/// <summary>A parameter must have one of these values.</summary>
internal sealed record Filter(string Parameter, IReadOnlyList<object> Values);

/// <summary>A study's cells, with the value of each parameter in each.</summary>
internal sealed class Grid
{
    private static readonly Parameter[] AlwaysPresent =
    [
        new("n", null, typeof(long)), new("p", null, typeof(long)), new("rho", null, typeof(double)),
        new("s", null, typeof(double)), new("lambda", null, typeof(double)), new("lambda_ratio", null, typeof(double)),
        new("start", null, typeof(string)), new("solver", null, typeof(string)), new("label", null, typeof(string)),
        new("stop", null, typeof(string)), new("generator", null, typeof(string)),
    ];

    private readonly Dictionary<Choice, object?[]> rows = [];
    private readonly Dictionary<string, GridParameter> byName;

    public Grid(IReadOnlyList<Choice> choices, IReadOnlyList<GridCell> cells, int? folds, bool isComplete)
    {
        (Cells, Folds, IsComplete) = (cells, folds, isComplete);
        Solvers = [.. choices.OfType<SolverChoice>().Select(choice => choice.Entry.Solver).Distinct()];

        var parameters = new Parameters(choices);
        var given = choices.Select(choice => parameters.Of(choice).ToArray()).ToList();
        HashSet<string> open = ["replicate", "fold", .. OpenParameters(choices)];
        Parameter[] counters = [new("replicate", null, typeof(long)), .. folds is null ? Array.Empty<Parameter>() : [new("fold", null, typeof(long))]];
        Parameters = [.. AlwaysPresent.Concat(given.SelectMany(row => row)).Concat(counters)
            .GroupBy(parameter => parameter.Name)
            .Select((column, index) => Summarise(column, index, open.Contains(column.Key)))];
        byName = Parameters.ToDictionary(parameter => parameter.Name);

        foreach (var (choice, values) in choices.Zip(given))
        {
            var row = rows[choice] = new object?[Parameters.Count];
            foreach (var (name, value, _) in values.Where(parameter => parameter.Value is not null))
            {
                row[byName[name].Index] = As(byName[name].Type, value!);
            }
        }
    }

    /// <summary>The columns that the spec determines, then <c>replicate</c> and, with folds, <c>fold</c>.</summary>
    public IReadOnlyList<GridParameter> Parameters { get; }

    /// <summary>No two are the same run.</summary>
    public IReadOnlyList<GridCell> Cells { get; }

    public IReadOnlyList<SolverDefinition> Solvers { get; }

    /// <summary>Null without cross-validation.</summary>
    public int? Folds { get; }

    /// <summary>False after a mistake in the design: cells may then be missing, and their absence proves nothing.</summary>
    public bool IsComplete { get; }

    public IEnumerable<string> Labels => byName[SolversReader.Label.Name].Values.Cast<string>();

    public long RunCount => Cells.Sum(cell => (long)cell.Replicates) * (Folds ?? 1);

    public GridParameter? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>A variant's values by parameter, with null for the parameters of others.</summary>
    public IReadOnlyList<object?> RowOf(Choice choice) => rows[choice];

    public object? ValueOf(GridCell cell, GridParameter parameter) =>
        rows[cell.Solver][parameter.Index] ?? rows[cell.Penalty][parameter.Index] ?? rows[cell.Data][parameter.Index];

    /// <summary>Whether some cell may meet all the filters. Values that are not yet known are taken to.</summary>
    public bool Has(IEnumerable<Filter> filters)
    {
        var known = filters.Where(filter => !byName[filter.Parameter].IsOpen).ToList();
        return !IsComplete || Cells.Any(cell => known.All(filter => filter.Values.Contains(ValueOf(cell, byName[filter.Parameter]))));
    }

    private static IEnumerable<string> OpenParameters(IReadOnlyList<Choice> choices) =>
        choices.Distinct().SelectMany(choice => choice switch
        {
            DataChoice data => AlwaysPresent[..2].Select(size => size.Name).Where(name => data.Size(name) is null),
            PenaltyChoice penalty when penalty.Settings.ValueOf(PenaltyReader.Lambda) is null => [PenaltyReader.Lambda.Name],
            _ => [],
        });

    // A column whose values differ in type takes the narrowest type that holds them all.
    private static GridParameter Summarise(IGrouping<string, Parameter> column, int index, bool isOpen)
    {
        var values = column.Select(parameter => parameter.Value).OfType<object>().Distinct().ToList();
        var type = values.Select(value => value.GetType()).Distinct().ToList() switch
        {
            [] => column.First().Type,
            [var only] => only,
            _ => values.All(value => value is double or long) ? typeof(double) : typeof(string),
        };
        return new(column.Key, index, type, [.. values.Select(value => As(type, value)).Distinct()], isOpen);
    }

    private static object As(Type type, object value) =>
        type == typeof(string) ? Grids.Parameters.Text(value) : type == typeof(double) && value is long whole ? (double)whole : value;
}
