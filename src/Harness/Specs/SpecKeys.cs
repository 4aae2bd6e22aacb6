using System.Text.Json.Nodes;
using Slog.Harness.Specs.Grids;
using Slog.Harness.Specs.Keys;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs;

/// <summary>The keys at the top of a spec, of a case and of a profile, and how a case or a profile changes what it inherits.</summary>
internal sealed class SpecKeys
{
    public const string Data = "data";
    public const string Penalty = "penalty";
    public const string Solvers = "solvers";
    public const string Cases = "cases";
    public const string Exclude = "exclude";
    public const string Profiles = "profiles";

    /// <summary>Keys that start so are ignored: they hold anchors.</summary>
    public const string SparePrefix = "x-";

    public SpecKeys(Vocabulary vocabulary)
    {
        Vocabulary = vocabulary;
        DataReader = new(vocabulary.DataSources);
        SolversReader = new(vocabulary.Solvers);
        Case = new([
            Key.Value(Replicates),
            Key.Mapping(Data, "The data sets: simulated, or from a file.", DataReader.Keys),
            Key.Mapping(Penalty, "The penalty, set by one of s, lambda and lambda_ratio.", PenaltyReader.Keys),
            .. RunRules.Keys,
            new(Solvers, "The solvers to compare: each a name, or a name with options.", () => Schemas.OneOrMany(Schemas.Reference(SolversReader.SolverColumn)))])
        { Elsewhere = Home };
        Profile = new([
            Key.Value(Title),
            Key.Value(Seed),
            .. Case.Keys,
            Key.Value(Folds),
            Key.List(Record),
            Key.Value(DataReader.Optional),
            new(Cases, "Changes to the rest of the spec. Each gives a grid, and the study is all of them together.", () => Schemas.ListOf(Referring(Case).Schema())),
            new(Exclude, "Cells to leave out: those that have all the values of one entry.", () => Schemas.OneOrMany(GridNames.FiltersSchema())),
            .. Displays.DisplayReader.Keys(vocabulary.FigureKinds)])
        { Elsewhere = Home };
        Top = new([
            .. Profile.Keys,
            new(Profiles, "Named changes, applied with --profile. Mappings merge; a value, list or range is replaced.", () => new JsonObject { ["type"] = "object", ["additionalProperties"] = Referring(Profile).Schema() })])
        { Elsewhere = Home };
    }

    public static TextOption Title { get; } = new("title", "The study's heading in the report. The default is the file's name.");

    public static IntegerOption Seed { get; } = new("seed", "With the data's parameters and the replicate, it fixes each data set.", 1) { AtMost = long.MaxValue };

    public static IntegerOption Replicates { get; } = new("replicates", "How many data sets to draw for each cell.", 1) { AtLeast = 1, AtMost = SpecLimits.Runs };

    public static IntegerOption Folds { get; } = new("folds", "Cross-validate: run once per fold, and measure test_error on the rows held out.") { AtLeast = 2, AtMost = 1_000_000 };

    public static ChoiceOption Record { get; } = new("record", "What to store beside each run's row.", [.. Enum.GetNames<Recorded>().Select(name => name.ToLowerInvariant())]);

    public Vocabulary Vocabulary { get; }

    public DataReader DataReader { get; }

    public SolversReader SolversReader { get; }

    public Section Case { get; }

    public Section Profile { get; }

    public Section Top { get; }

    /// <summary>The same keys, each with a reference to its one definition in the schema.</summary>
    public static Section Referring(Section section) => new([.. section.Keys.Select(key => key with { Schema = () => Schemas.Reference(key.Name) })]);

    /// <summary><c>data</c>, <c>penalty</c> and <c>limits</c> merge key by key. All else is replaced, and <c>null</c> removes a key.</summary>
    public Mapping Override(Mapping inherited, Fields changes) => Merge(inherited, new(changes.Node.Place, [.. changes.Entries.Select(entry =>
        (entry.Name, inherited[entry.Name], entry.Value) switch
        {
            (Data, Mapping old, Mapping given) => entry with { Value = Merge(DataReader.Inherited(old, given), given) },
            (Penalty, Mapping old, Mapping given) => entry with { Value = Merge(PenaltyReader.Inherited(old, given), given) },
            (RunRules.LimitsKey, Mapping old, Mapping given) => entry with { Value = Merge(old, given) },
            _ => entry,
        })]));

    public static Mapping Merge(Mapping inherited, Mapping changes)
    {
        var entries = new OrderedDictionary<string, Entry>();
        foreach (var entry in inherited.Entries)
        {
            entries[entry.Name] = entry;
        }

        foreach (var entry in changes.Entries)
        {
            entries[entry.Name] = entry;
            if (entry.Value is Scalar { IsNull: true, Text.Length: > 0 })
            {
                entries.Remove(entry.Name);
            }
        }

        return new(inherited.Place, [.. entries.Values]);
    }

    private string? Home(string name) =>
        DataReader.Keys.Names.Contains(name) ? $"it belongs under '{Data}'"
        : PenaltyReader.Keys.Names.Contains(name) ? $"it belongs under '{Penalty}'"
        : Vocabulary.Solvers.FirstOrDefault(solver => solver.Options.Any(option => option.Name == name)) is { } owner ? $"it belongs under a solver, as in '{owner.Name}: {{{name}: …}}'"
        : name is "defaults" or "anchors" or "common" or "base" or "shared" ? $"to hold anchors, call it '{SparePrefix}{name}'"
        : null;
}
