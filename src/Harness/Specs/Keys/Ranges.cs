using System.Globalization;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs.Keys;

/// <summary>Expands <c>{from, to, by}</c> in decimal, so that a range and the list written out are the same grid.</summary>
internal static class Ranges
{
    // Decimals keep all of a double's digits between these magnitudes, or those that people type.
    private const double Largest = 1e18;
    private const double Smallest = 1e-20;

    private static readonly NumberOption From = new("from", "The first value.") { Required = true };
    private static readonly NumberOption To = new("to", "The last value, if a step lands on it.") { Required = true };
    private static readonly NumberOption By = new("by", "The step.") { Required = true };

    public static Section Keys { get; } = new(Key.Value(From), Key.Value(To), Key.Value(By));

    public static IEnumerable<Node> Expand(Mapping range, Option option, Mistakes mistakes)
    {
        var fields = Keys.Read(range, $"in the range of {option.Name}", mistakes);
        if (fields.TryGet(From, out var from) & fields.TryGet(To, out var to) & fields.TryGet(By, out var by))
        {
            var described = $"the range of '{option.Name}' from {Numerals.Text(from)} to {Numerals.Text(to)} by {Numerals.Text(by)}";
            var fault = by == 0 ? "has a zero step; give 'by' the distance between values"
                : (to - from) / by < 0 ? "is empty; swap 'from' and 'to', or change the sign of 'by'"
                : (to - from) / by >= SpecLimits.Variants ? $"has more than {SpecLimits.Variants:N0} values; take a larger step"
                : new[] { from, to, by }.Any(value => value != 0 && Math.Abs(value) is < Smallest or > Largest) ? "cannot be stepped exactly; write the values as a list"
                : null;
            if (fault is null)
            {
                return Steps(Exact(from), Exact(to), Exact(by)).Select(value => new Scalar(range.Place, value.ToString(CultureInfo.InvariantCulture)));
            }

            mistakes.Add(by == 0 ? fields[By.Name]! : range, $"{described} {fault}");
        }

        mistakes.Doubt(option.Name);
        return [];
    }

    private static decimal Exact(double value) => decimal.Parse(Numerals.Text(value), NumberStyles.Float, CultureInfo.InvariantCulture);

    // The allowance lets a step such as 1/3, which no decimal holds, land on the last value.
    private static IEnumerable<decimal> Steps(decimal from, decimal to, decimal by)
    {
        const decimal Allowance = 1e-10m;
        var steps = (to - from) / by;
        return Enumerable.Range(0, (int)(steps + Allowance) + 1).Select(k => k > 0 && Math.Abs(k - steps) < Allowance ? to : from + (k * by));
    }
}
