using Slog.Harness.Planning;
using Slog.Harness.Specs.Displays;
using Slog.Harness.Storage;

namespace Slog.Harness.Analysis;

/// <summary>The runs that agree in every parameter, in order of replicate and fold.</summary>
internal sealed class Cell(int[] rows)
{
    public int[] Rows => rows;

    /// <summary>For matched runs, the cell of the runs that they were matched to.</summary>
    public Cell? Partner { get; set; }
}

/// <summary>The stored runs, sorted into the cells of their grid.</summary>
internal sealed class RunGrid
{
    public const string Label = "label";
    public const string Solver = "solver";
    public const string Replicate = "replicate";
    public const string Fold = "fold";

    private readonly Dictionary<string, ResultColumn> columns;
    private readonly HashSet<string> solverParameters = [Label, Solver, "start", "stop"];
    private readonly HashSet<(string Parameter, Level Solver)> applies = [];
    private readonly double[] replicates;
    private readonly double[]? folds;

    /// <param name="runs">The stored table.</param>
    /// <param name="parameters">The columns that the spec determines.</param>
    /// <param name="labels">The solvers' labels, in the order in which to show them.</param>
    public RunGrid(ResultTable runs, IEnumerable<string> parameters, IEnumerable<string> labels)
    {
        Runs = runs;
        replicates = runs.Find(Replicate)!.Numbers!;
        folds = runs.Find(Fold)?.Numbers;
        var present = parameters.Select(runs.Find).OfType<ResultColumn>().Select(AsGiven).ToList();
        columns = present.ToDictionary(column => column.Name);
        Parameters = [.. present.Select(column => column.Name)];
        var varying = present.Where(column => Enumerable.Range(0, runs.RowCount).Any(row => !Agree(column, 0, row))).ToArray();
        Varying = [.. varying.Select(column => column.Name)];
        FindSolverParameters(varying);

        var order = labels.Index().ToDictionary(label => Level.Of(label.Item), label => label.Index);
        Cells = [.. Enumerable.Range(0, runs.RowCount)
            .GroupBy(row => row, new RowComparer(varying))
            .Select(rows => new Cell(InOrder([.. rows])))
            .GroupBy(cell => cell.Rows[0], new RowComparer([.. varying.Where(column => !IsOfSolver(column.Name))]))
            .SelectMany(problem => problem.OrderBy(cell => order.GetValueOrDefault(At(cell, Label))))];
        foreach (var cell in Cells)
        {
            applies.UnionWith(Parameters.Where(name => !At(cell, name).IsNone).Select(name => (name, At(cell, Solver))));
        }

        LinkPartners();
    }

    public ResultTable Runs { get; }

    public IReadOnlyList<string> Parameters { get; }

    /// <summary>The parameters that are not the same for all runs.</summary>
    public IReadOnlyList<string> Varying { get; }

    /// <summary>In the order of the spec.</summary>
    public IReadOnlyList<Cell> Cells { get; }

    public Level At(Cell cell, string parameter) => columns.GetValueOrDefault(parameter) switch
    {
        null => default,
        { Texts: { } texts } => Level.Of(texts[cell.Rows[0]]),
        { Type: ColumnType.Flag, Numbers: { } flags } when !double.IsNaN(flags[cell.Rows[0]]) => Level.Of(flags[cell.Rows[0]] == 0 ? "false" : "true"),
        var column => Level.Of(column.Numbers![cell.Rows[0]]),
    };

    /// <summary>Whether the parameter says how a problem is solved, not which problem it is.</summary>
    public bool IsOfSolver(string parameter) => solverParameters.Contains(parameter);

    public int ReplicateOf(int row) => (int)replicates[row];

    public int FoldOf(int row) => folds is null || double.IsNaN(folds[row]) ? 0 : (int)folds[row];

    /// <summary>A run's place within its cell: equal for the runs on one problem.</summary>
    public long PlaceOf(int row) => ((long)ReplicateOf(row) << 32) + FoldOf(row);

    /// <summary>The chosen cells, by the order of the solvers named. A condition spares the solvers that lack its parameter.</summary>
    public List<Cell> Select(Selection selection)
    {
        var named = selection.Solvers.Count == 0 ? Cells : selection.Solvers.SelectMany(CellsNamed).Distinct();
        var conditions = selection.Conditions.Where(condition => condition.Parameter != Replicate).ToList();
        return [.. named.Where(cell => conditions.All(condition => Meets(cell, condition)))];
    }

    private static bool Agree(ResultColumn column, int a, int b) =>
        column.Texts is { } texts ? texts[a] == texts[b] : column.Numbers![a].Equals(column.Numbers[b]);

    private bool Meets(Cell cell, Condition condition) => At(cell, condition.Parameter) is { IsNone: false } level
        ? condition.Levels.Contains(level)
        : !applies.Contains((condition.Parameter, At(cell, Solver)));

    private List<Cell> CellsNamed(string name)
    {
        var labelled = Cells.Where(cell => At(cell, Label).Text == name).ToList();
        return labelled.Count > 0 ? labelled : [.. Cells.Where(cell => At(cell, Solver).Text == name)];
    }

    private int[] InOrder(int[] rows)
    {
        Array.Sort(Array.ConvertAll(rows, PlaceOf), rows);
        return rows;
    }

    // Where s or a ratio gave λ, it differs between replicates and is a result.
    private ResultColumn AsGiven(ResultColumn column)
    {
        if (column.Name != "lambda")
        {
            return column;
        }

        double[]?[] rules = [Runs.Find("s")?.Numbers, Runs.Find("lambda_ratio")?.Numbers];
        return column with { Numbers = [.. column.Numbers!.Select((lambda, row) => rules.All(rule => rule is null || double.IsNaN(rule[row])) ? lambda : double.NaN)] };
    }

    private void FindSolverParameters(ResultColumn[] varying)
    {
        var problems = Runs.Find("problem_id")!.Texts!;
        var firstRows = new Dictionary<string, int>();
        var undecided = varying.Where(column => !IsOfSolver(column.Name)).ToList();
        for (var row = 0; row < Runs.RowCount && undecided.Count > 0; row++)
        {
            if (!firstRows.TryAdd(problems[row]!, row))
            {
                var (first, current) = (firstRows[problems[row]!], row);
                undecided.RemoveAll(column => !Agree(column, first, current) && solverParameters.Add(column.Name));
            }
        }
    }

    private void LinkPartners()
    {
        if (Runs.Find("partner_id")?.Texts is not { } partners)
        {
            return;
        }

        var waiting = Cells
            .SelectMany(cell => cell.Rows.Select(row => partners[row]).OfType<string>().Take(1), (cell, id) => (Cell: cell, Id: id))
            .ToLookup(matched => matched.Id, matched => matched.Cell);
        var ids = Runs.Find("run_id")!.Texts!;
        foreach (var cell in waiting.Count > 0 ? Cells : [])
        {
            foreach (var matched in cell.Rows.SelectMany(row => waiting[ids[row]!]))
            {
                matched.Partner = cell;
            }
        }
    }

    private sealed class RowComparer(ResultColumn[] columns) : IEqualityComparer<int>
    {
        public bool Equals(int a, int b)
        {
            foreach (var column in columns)
            {
                if (!Agree(column, a, b))
                {
                    return false;
                }
            }

            return true;
        }

        public int GetHashCode(int row)
        {
            var hash = default(HashCode);
            foreach (var column in columns)
            {
                hash.Add(column.Texts is { } texts ? texts[row]?.GetHashCode(StringComparison.Ordinal) : column.Numbers![row].GetHashCode());
            }

            return hash.ToHashCode();
        }
    }
}
