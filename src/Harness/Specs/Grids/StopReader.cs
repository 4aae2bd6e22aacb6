using Slog.Harness.Specs.Keys;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;
using Slog.Solvers.Running;

namespace Slog.Harness.Specs.Grids;

/// <summary>A stop rule, or else the name of the partner to match.</summary>
internal sealed record StopChoice(StopRule? Rule, Scalar? Match)
{
    /// <summary>As in the column <c>stop</c>.</summary>
    public string Text => Rule is { } rule ? $"{StopReader.NameOf(rule.Measure)} {Numerals.Text(rule.Threshold)}" : StopReader.MatchText(Match!.Text);
}

/// <summary>Reads <c>stop</c>.</summary>
internal static class StopReader
{
    private static readonly Dictionary<StopMeasure, Option> Rules = new()
    {
        [StopMeasure.Distance] = new NumberOption("distance", "Stop at this relative distance from the exact solution.") { Above = 0 },
        [StopMeasure.Change] = new NumberOption("change", "Stop at this relative change in one iteration.") { Above = 0 },
        [StopMeasure.Gap] = new NumberOption("gap", "Stop at this relative duality gap.") { Above = 0 },
        [StopMeasure.Kkt] = new NumberOption("kkt", "Stop at this violation of the optimality conditions.") { Above = 0 },
        [StopMeasure.Iterations] = new IntegerOption("iterations", "Stop after this many iterations.") { AtLeast = 1, AtMost = 1_000_000_000_000 },
    };

    private static readonly TextOption Match = new("match", "Stop at the distance that this solver or label reached on the same problem.");

    private static readonly Section Keys = new([.. Rules.Values.Append(Match).Select(Key.List)]);

    public static Key Key { get; } = Key.Mappings("stop", "When a run has converged: one rule, or a list of rules to try. The default is distance 1e-3.", Keys);

    public static IReadOnlyList<StopChoice> Default { get; } = [new(StopRule.Default, null)];

    public static string NameOf(StopMeasure measure) => Rules[measure].Name;

    public static string MatchText(string label) => $"{Match.Name} {label}";

    public static IReadOnlyList<StopChoice> Read(Node node, Mistakes mistakes)
    {
        var before = mistakes.Count;
        List<StopChoice> stops = [.. node.OneOrMany.SelectMany(item => ReadRule(item, mistakes))];
        if (stops.Count == 0 && mistakes.Count == before)
        {
            mistakes.Add(node, $"'stop' needs a rule, as in '{{distance: 1e-3}}'; {Names.Choices(Keys.Names)}");
        }

        if (mistakes.Count > before)
        {
            mistakes.Doubt(Key.Name);
        }

        return stops.Count > 0 ? stops : Default;
    }

    private static List<StopChoice> ReadRule(Node node, Mistakes mistakes)
    {
        var fields = Keys.Read(node, "under stop", mistakes);
        if (fields.Entries.ToList() is [var first, var second, ..])
        {
            mistakes.Add(second.Key, $"a run has one stop rule, but here are {first.Key.Shown} and {second.Key.Shown}; to cut runs off use 'limits', and to try both write a list of two rules");
        }

        var stops = fields.List(Match).Select(name => new StopChoice(null, (Scalar)name.Node)).ToList();
        foreach (var (measure, option) in Rules.Where(rule => fields[rule.Value.Name] is not null))
        {
            stops.AddRange(Values.Many(fields[option.Name]!, option, mistakes)
                .Select(value => new StopChoice(new(measure, value.Value is long count ? count : (double)value.Value), null)));
        }

        return stops;
    }
}
