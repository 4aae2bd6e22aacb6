using System.Text.Json.Nodes;
using Slog.Harness.Specs.Keys;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs.Displays;

/// <summary>The keys of figures, tables and claims.</summary>
internal static class DisplayKeys
{
    public static readonly TextOption Value = new("value", "The measure, such as seconds or iterations; log(iterations) takes each run's natural logarithm.");
    public static readonly WordsOption Solvers = new("solvers", "Only these solvers, by label or name, in this order.");
    public static readonly IntegerOption Iteration = new("iteration", "Read the recorded trace at this iteration, not the run's end.") { AtMost = long.MaxValue };
    public static readonly ChoiceOption Summary = new(
        "summary", "Over replicates: by default geomean for a ratio, and otherwise mean.", [.. Enum.GetValues<Summary>().Select(KeyOf)]);

    public static readonly FlagOption Log = new("log", "Show a logarithmic scale. It changes no verdict.");
    public static readonly TextOption Label = new("label", "Your own words for the quantity, on its axis or above its column.");

    public static readonly TextOption Name = new("name", "The file name, without an extension; by default the kind and the value.");
    public static readonly TextOption Title = new("title", "A heading.");
    public static readonly WordsOption X = new("x", "The parameter along the horizontal axis, or across a table.");
    public static readonly WordsOption Y = new("y", "The parameter up a heatmap, or those down a table.");
    public static readonly WordsOption Series = new("series", "The parameters that tell lines or boxes apart; by default the solvers.");
    public static readonly WordsOption Panels = new("panels", "The parameters that get a panel for each value.");

    public static readonly TextOption Says = new("says", "The claim in words.") { Required = true };
    public static readonly NumberOption Above = new("above", "The quantity is above this number.");
    public static readonly NumberOption Below = new("below", "The quantity is below this number.");
    public static readonly TextOption Within = new("within", "The tolerance of near: a number, or a share such as 10%.");
    public static readonly TextOption RisesWith = new("rises_with", "The quantity rises as this parameter grows.");
    public static readonly TextOption FallsWith = new("falls_with", "The quantity falls as this parameter grows.");

    public static readonly Key Where = new("where", "Only the runs whose parameters have these values.", Grids.GridNames.FiltersSchema);
    public static readonly Key Paper = new("paper", "Published numbers to show beside ours: parameters with a value; lists run in parallel.", StatedSchema);
    public static readonly Key Near = new("near", "The quantity is near this number, or near numbers given as under paper.", StatedSchema);

    private static readonly Key[] OfQuantity =
    [
        new(Value.Name, Value.Help, () => Schemas.AnyOf(Schemas.Choice(Measure.All.Select(measure => measure.Name)), Schemas.OfType("string"))),
        Sides(Contrast.Ratio, "The first over the second, paired on the same problem."),
        Sides(Contrast.Difference, "The first less the second, paired on the same problem."),
        Sides(Contrast.Between, "The distance of the first's recorded coefficients from the second's."),
        Where,
        Key.Value(Solvers),
        Key.Value(Iteration),
        new(Summary.Name, Summary.Help, () => Schemas.Choice(Summary.Choices)),
        new(Log.Name, Log.Help, () => Schemas.OfType("boolean")),
        Key.Value(Label),
    ];

    public static Section Column { get; } = new([.. OfQuantity, Paper]);

    public static Key Columns { get; } = Key.Mappings("columns", "A table's quantities. Each takes the table's own keys as defaults.", Column);

    public static Section Claim { get; } = new(
        [Key.Value(Says), .. OfQuantity, Key.Value(Above), Key.Value(Below), Near, Key.Value(Within), Key.Value(RisesWith), Key.Value(FallsWith)]);

    public static ChoiceOption Kind(IEnumerable<FigureDeclaration> kinds) => new("kind", "How it is drawn.", [.. kinds.Select(kind => kind.Name)]) { Required = true };

    public static Section Figure(ChoiceOption kind) => new(
    [
        new(kind.Name, kind.Help, () => Schemas.Choice(kind.Choices)) { Required = true },
        .. new Option[] { Name, Title, X, Y, Series, Panels }.Select(Key.Value),
        .. Column.Keys,
        Columns,
    ]);

    public static string KeyOf<T>(T choice)
        where T : struct, Enum => choice.ToString().ToLowerInvariant();

    private static Key Sides(Contrast contrast, string help) => new(
        KeyOf(contrast),
        $"{help} Each is a solver, or parameters with values.",
        () => new() { ["type"] = "array", ["items"] = Schemas.OfType("string", "number", "object"), ["minItems"] = 2, ["maxItems"] = 2 });

    private static JsonObject StatedSchema() => Schemas.OneOrMany(Schemas.OfType("number", "string", "object"));
}
