using System.Text.Json.Nodes;
using Slog.Harness.Specs.Keys;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;
using Slog.Solvers.Running;

namespace Slog.Harness.Specs.Grids;

/// <summary>An entry under <c>solvers</c>, before its variants are multiplied out.</summary>
internal sealed record SolverDraft(SolverEntry Entry, IReadOnlyList<Settings> Settings, RunRules Rules);

/// <summary>Reads <c>solvers</c>.</summary>
internal sealed class SolversReader(IReadOnlyList<SolverDefinition> solvers)
{
    public const string SolverColumn = "solver";

    private const int LongestLabel = 200;

    public static TextOption Label { get; } = new("label", "Its name in results and figures. The default is the solver's.");

    private IEnumerable<string> SolverNames => solvers.Select(solver => solver.Name);

    public JsonObject Schema()
    {
        var withOptions = new Section([.. solvers.Select(solver => new Key(solver.Name, solver.Summary, () => OptionsSchema(solver)))]);
        return Schemas.AnyOf(Schemas.Choice(SolverNames), withOptions.Schema());
    }

    public IReadOnlyList<SolverChoice> Read(Node node, RunRules rules, Mistakes mistakes)
    {
        if (node.IsNull || node is Sequence { Items.Count: 0 } or Mapping { Entries.Count: 0 })
        {
            mistakes.Add(node, $"'solvers' is empty; name at least one: {Names.Choices(SolverNames)}");
            return [];
        }

        var drafts = new List<SolverDraft>();
        var variants = 0.0;
        foreach (var draft in node.OneOrMany.SelectMany(item => ReadItem(item, rules, mistakes)))
        {
            SettingsGrid.Bound(variants += draft.Settings.Count, draft.Entry.Place, mistakes);
            drafts.Add(draft);
        }

        return new SolverVariants(drafts, mistakes).All();
    }

    private static Section KeysOf(SolverDefinition solver) => new([.. solver.Options.Select(Key.List), Key.Value(Label), .. RunRules.Keys]);

    private static bool Takes(SolverDefinition solver, string key) =>
        key == RunRules.StartOption.Name ? solver.TakesStart : key != StopReader.Key.Name || !solver.HasOwnRule;

    private static JsonObject OptionsSchema(SolverDefinition solver)
    {
        var shared = RunRules.Keys.Where(key => Takes(solver, key.Name)).Select(key => key with { Schema = () => Schemas.Reference(key.Name) });
        var schema = new Section([.. solver.Options.Select(Key.List), Key.Value(Label), .. shared]).Schema();
        schema["type"] = Schemas.Words(["object", "null"]);
        return schema;
    }

    private static SolverDraft ReadOptions(SolverDefinition solver, Entry written, RunRules rules, Mistakes mistakes)
    {
        var fields = KeysOf(solver).Optional().Read(written.Value, $"under {solver.Name}", mistakes);
        SettingsGrid.ReportMissing(fields, solver.Options, $"the solver {solver.Name}", mistakes);
        foreach (var entry in fields.Entries.Where(entry => !Takes(solver, entry.Name)))
        {
            mistakes.Add(entry.Key, $"{solver.Name} {(solver.HasOwnRule ? "starts and ends" : "starts")} by its own rule, so it takes no {entry.Key.Shown}; remove it");
        }

        var label = fields.Get(Label)?.Trim() ?? solver.Name;
        if (label.Length is 0 or > LongestLabel || label.Any(char.IsControl))
        {
            mistakes.Add(fields[Label.Name]!, $"a label is one line of 1 to {LongestLabel} characters, not {Names.Quote(label)}");
        }

        var own = rules.With(fields, mistakes);
        return new(new(solver, label, own.Limits, written.Key.Place), SettingsGrid.Read(fields, solver.Options, mistakes), own);
    }

    private IEnumerable<SolverDraft> ReadItem(Node item, RunRules rules, Mistakes mistakes)
    {
        IReadOnlyList<Entry> entries = item is Scalar name ? [new(name, new Scalar(name.Place, ""))] : (item as Mapping)?.Entries ?? [];
        if (entries.Count == 0)
        {
            mistakes.Add(item, $"a solver is a name, or a name with options as in 'rslog: {{theta: 1e-10}}', not {item.Shown}");
        }

        SolverDefinition? previous = null;
        foreach (var entry in entries)
        {
            if (previous is not null && KeysOf(previous).Names.Contains(entry.Name))
            {
                mistakes.Add(entry.Key, $"{entry.Key.Shown} belongs under {previous.Name}; indent it further than the solver's name");
            }
            else if (Find(entry, mistakes) is { } solver)
            {
                previous = solver;
                yield return ReadOptions(solver, entry, rules, mistakes);
                continue;
            }

            mistakes.Doubt(SolverColumn);
            mistakes.Doubt(Label.Name);
        }
    }

    private SolverDefinition? Find(Entry entry, Mistakes mistakes)
    {
        var (typed, isAsValue) = (entry.Key.Text, entry is { Name: "name" or SolverColumn, Value: Scalar });
        if (isAsValue || typed.Contains(',', StringComparison.Ordinal))
        {
            mistakes.Add(entry.Key, isAsValue
                ? $"write the solver's name as the key, as in {Names.Quote($"{((Scalar)entry.Value).Text}: {{label: …}}")}, not under {entry.Key.Shown}"
                : $"{entry.Key.Shown} is read as one name; put a list between square brackets");
            return null;
        }

        var name = mistakes.Resolve(entry.Key, SolverNames, SolverColumn);
        return solvers.FirstOrDefault(solver => solver.Name == name);
    }
}
