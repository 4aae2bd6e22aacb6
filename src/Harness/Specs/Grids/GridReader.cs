using Slog.Harness.Specs.Keys;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Specs.Grids;

/// <summary>Reads a spec's design: its cases, less its exclusions.</summary>
internal sealed class GridReader(SpecKeys keys, Mistakes mistakes)
{
    public bool IsOptional { get; private set; }

    public IEnumerable<string> Notices { get; private set; } = [];

    /// <param name="top">The spec, under its profile.</param>
    /// <param name="inheritsExclusions">A profile may narrow the grid, so the exclusions that it inherits need not name anything in it.</param>
    public Grid Read(Fields top, bool inheritsExclusions)
    {
        var before = mistakes.Count;
        int? folds = top.TryGet(SpecKeys.Folds, out var count) ? (int)count : null;
        var cases = ReadCases(top);
        if (cases.Sum(each => each.CellCount * each.Replicates) * (folds ?? 1) is > SpecLimits.Runs and var runs)
        {
            throw mistakes.Fatal((top[SpecKeys.Replicates.Name] ?? top.Node).Place, $"the study has {runs:N0} runs, and the limit is {SpecLimits.Runs:N0}; take fewer replicates or split it");
        }

        var written = new Grid([.. cases.SelectMany(each => each.Choices)], [], folds, isComplete: false);
        var exclusions = ReadExclusions(top, written, inheritsExclusions ? new(mistakes.Path) : mistakes);

        var builder = new GridBuilder(keys.Vocabulary, folds, mistakes);
        cases.ForEach(each => builder.Add(each, (data, penalty, solver) => exclusions.Count > 0 && IsExcluded(exclusions, written, [data, penalty, solver])));
        Notices = builder.Notices;
        if (builder.Cells.Count == 0 && mistakes.Count == before)
        {
            mistakes.Add(top[SpecKeys.Exclude] ?? top.Node, "'exclude' leaves no run; remove some of it");
        }

        return mistakes.Count > before
            ? written
            : new([.. builder.Cells.SelectMany(cell => new Choice[] { cell.Data, cell.Penalty, cell.Solver }).Distinct()], [.. builder.Cells], folds, isComplete: true);
    }

    private static bool IsExcluded(List<(int Index, HashSet<object> Values)[]> exclusions, Grid written, Choice?[] choices)
    {
        var rows = choices.OfType<Choice>().Select(written.RowOf).ToList();
        return exclusions.Exists(filters => filters.All(filter => rows.Exists(row => row[filter.Index] is { } value && filter.Values.Contains(value))));
    }

    private static List<(int Index, HashSet<object> Values)[]> ReadExclusions(Fields top, Grid written, Mistakes mistakes)
    {
        var exclusions = new List<(int, HashSet<object>)[]>();
        foreach (var node in top.Items(SpecKeys.Exclude))
        {
            if (written.ReadFilters(node, SpecKeys.Exclude, mistakes) is not { } filters)
            {
                continue;
            }

            if (filters.FirstOrDefault(filter => written.Find(filter.Parameter) is { IsOpen: true } open && !filter.Values.All(open.Values.Contains)) is { } unknown)
            {
                mistakes.Add(node, $"'exclude' can name only values that the spec gives, and it does not give '{unknown.Parameter}' these");
            }

            exclusions.Add([.. filters.Select(filter => (written.Find(filter.Parameter)!.Index, filter.Values.ToHashSet()))]);
        }

        return exclusions;
    }

    private List<Case> ReadCases(Fields top)
    {
        var listed = top[SpecKeys.Cases];
        if (listed?.OneOrMany.Count is 0 or > SpecLimits.Cases)
        {
            throw mistakes.Fatal(listed.Place, $"'cases' needs from 1 to {SpecLimits.Cases:N0} entries, not {listed.OneOrMany.Count:N0}");
        }

        var shared = new Mapping(top.Node.Place, [.. top.Entries.Where(entry => keys.Case.Names.Contains(entry.Name))]);
        var cases = new List<Case>();
        var (cells, variants) = (0.0, 0.0);
        foreach (var node in listed?.OneOrMany ?? [new Mapping(shared.Place, [])])
        {
            var merged = keys.Override(shared, keys.Case.Read(node, "in a case", mistakes));
            cases.Add(ReadCase(keys.Case.Read(merged, "in a case", mistakes), node.Place, listed is null ? "the spec" : "this case"));
            (cells, variants) = (cells + cases[^1].CellCount, variants + cases[^1].Choices.Count());
            SettingsGrid.Bound(variants, node.Place, mistakes);
            if (cells > SpecLimits.Cells)
            {
                throw mistakes.Fatal(node.Place, $"the grid has {cells:N0} cells, and the limit is {SpecLimits.Cells:N0}; shorten its lists and ranges, or split the study");
            }
        }

        return cases;
    }

    private Case ReadCase(Fields fields, Place place, string owner)
    {
        Node? Required(string key, string example, string parameter)
        {
            if (fields[key] is null)
            {
                mistakes.Add(place, $"{owner} has no '{key}'; add it, as in '{key}: {example}'");
                mistakes.Doubt(parameter);
            }

            return fields[key];
        }

        var rules = RunRules.Default.With(fields, mistakes);
        var read = new Case(
            Required(SpecKeys.Data, "{n: 100, p: 20, rho: 0.5}", DataReader.GeneratorKey) is { } data ? keys.DataReader.Read(data, mistakes) : DataSection.Unreadable,
            Required(SpecKeys.Penalty, "{s: 0.5}", PenaltyReader.Sparsity.Name) is { } penalty ? PenaltyReader.Read(penalty, mistakes) : [],
            Required(SpecKeys.Solvers, "[slog, cd]", SolversReader.Label.Name) is { } solvers ? keys.SolversReader.Read(solvers, rules, mistakes) : [],
            (int)fields.Get(SpecKeys.Replicates));
        if (read.Data.Choices.Count == 0)
        {
            mistakes.Doubt(DataReader.GeneratorKey);
        }

        IsOptional |= read.Data.IsOptional;
        return read;
    }
}
