using Slog.Harness.Specs.Keys;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs.Grids;

/// <summary>The product of the values given for some options.</summary>
internal static class SettingsGrid
{
    /// <summary>The last option varies fastest. An option whose values are all mistakes stays at its default.</summary>
    public static IReadOnlyList<Settings> Read(Fields fields, IEnumerable<Option> options, Mistakes mistakes)
    {
        var axes = options
            .Where(option => fields[option.Name] is not null)
            .Select(option => (Option: option, Values: Values.Many(fields[option.Name]!, option, mistakes).Select(value => value.Value).Distinct().ToList()))
            .Where(axis => axis.Values.Count > 0)
            .ToList();
        Bound(axes.Aggregate(1.0, (count, axis) => count * axis.Values.Count), fields.Node.Place, mistakes);

        IEnumerable<Settings> grid = [Settings.Defaults];
        return [.. axes.Aggregate(grid, (partial, axis) => partial.SelectMany(settings => axis.Values.Select(value => settings.With(axis.Option, value))))];
    }

    public static void Bound(double variants, Place place, Mistakes mistakes)
    {
        if (variants > SpecLimits.Variants)
        {
            throw mistakes.Fatal(place, $"the values here make {variants:N0} variants, and the limit is {SpecLimits.Variants:N0}; shorten the lists and ranges");
        }
    }

    public static void ReportMissing(Fields fields, IEnumerable<Option> options, string owner, Mistakes mistakes)
    {
        foreach (var option in options.Where(option => option.Required && fields[option.Name] is null))
        {
            mistakes.Add(fields.Node, $"{owner} needs '{option.Name}'; add it, as {option.Expected}");
            mistakes.Doubt(option.Name);
        }
    }
}
