using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Specs.Grids;

/// <summary>One product of variants: the whole spec, or one of its <c>cases</c>.</summary>
internal sealed record Case(DataSection Data, IReadOnlyList<PenaltyChoice> Penalties, IReadOnlyList<SolverChoice> Solvers, int Replicates)
{
    public IEnumerable<Choice> Choices => [.. Data.Choices, .. Penalties, .. Solvers];

    public double CellCount => (double)Math.Max(Data.Choices.Count, 1) * Math.Max(Penalties.Count, 1) * Math.Max(Solvers.Count, 1);
}

/// <summary>Joins the cases' cells, less the excluded and the repeated, and checks each that remains.</summary>
internal sealed class GridBuilder(Vocabulary vocabulary, int? folds, Mistakes mistakes)
{
    private readonly OrderedDictionary<(string Data, string Penalty, string Solver), GridCell> cells = [];
    private readonly HashSet<(Place, string)> faulted = [];

    /// <summary>Matched runs that were left out because their partner was.</summary>
    public SortedSet<string> Notices { get; } = new(StringComparer.Ordinal);

    public IReadOnlyList<GridCell> Cells => cells.Values;

    /// <summary>A part that could not be read counts as null, so that the others are still checked against each other.</summary>
    public void Add(Case added, Func<DataChoice?, PenaltyChoice?, SolverChoice?, bool> isExcluded)
    {
        foreach (var data in added.Data.Choices.DefaultIfEmpty())
        {
            var isUsed = false;
            foreach (var penalty in added.Penalties.DefaultIfEmpty())
            {
                var solvers = added.Solvers.DefaultIfEmpty().Where(solver => Remains(solver, each => isExcluded(data, penalty, each))).ToList();
                isUsed |= solvers.Count > 0;
                if (penalty is not null && solvers.Count > 0)
                {
                    Add(data, penalty, solvers.OfType<SolverChoice>(), added.Replicates);
                }
            }

            if (isUsed && data is not null)
            {
                added.Data.Check(data);
            }
        }
    }

    private bool Remains(SolverChoice? solver, Func<SolverChoice?, bool> isExcluded)
    {
        if (isExcluded(solver))
        {
            return false;
        }

        if (solver?.Partner is { } partner && !Remains(partner, isExcluded))
        {
            Notices.Add($"where {Names.Quote(partner.Entry.Label)} is excluded, so is {Names.Quote(solver.Entry.Label)}, which matches it");
            return false;
        }

        return true;
    }

    private void Add(DataChoice? data, PenaltyChoice penalty, IEnumerable<SolverChoice> solvers, int replicates)
    {
        ReportOnce(penalty.Place, "penalty", Feasibility.Fault(penalty));
        if (data?.Size("n") is { } n && data.Size("p") is { } p)
        {
            ReportOnce(penalty.Place, "size", Feasibility.Fault(penalty, n, p, folds));
        }

        foreach (var solver in solvers)
        {
            ReportOnce(solver.Place, "penalty", Feasibility.Fault(penalty, solver.Entry, vocabulary));
            if (data is not null)
            {
                Join(new(data, penalty, solver, solver.Entry.Limits, replicates));
            }
        }
    }

    // A repeated cell takes the more generous limits and replicates, so the order of cases does not matter.
    private void Join(GridCell cell)
    {
        var key = (cell.Data.Key, cell.Penalty.Key, cell.Solver.Key);
        if (cells.TryAdd(key, cell))
        {
            return;
        }

        var first = cells[key];
        var (label, earlier) = (cell.Solver.Entry.Label, first.Solver.Entry.Label);
        if (label != earlier && !cell.Solver.Entry.Solver.Options.Any(option => mistakes.Doubts(option.Name)) && !mistakes.Doubts(StopReader.Key.Name))
        {
            ReportOnce(cell.Solver.Place, "label", $"{Names.Quote(label)} repeats runs of {Names.Quote(earlier)} on line {first.Solver.Place.Line}: the solver, its options, the start and the stop rule are the same; change one of them, or keep one label");
            mistakes.Doubt(SolversReader.Label.Name);
        }

        cells[key] = first with
        {
            Limits = new(Math.Max(first.Limits.Iterations, cell.Limits.Iterations), Math.Max(first.Limits.Seconds, cell.Limits.Seconds)),
            Replicates = Math.Max(first.Replicates, cell.Replicates),
        };
    }

    // A grid repeats one fault in many cells, and the first tells how to mend them all.
    private void ReportOnce(Place place, string topic, string? fault)
    {
        if (fault is not null && faulted.Add((place, topic)))
        {
            mistakes.Add(place, fault);
        }
    }
}
