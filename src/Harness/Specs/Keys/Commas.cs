using System.Text.RegularExpressions;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs.Keys;

/// <summary>Finds commas inside numbers. Between brackets YAML reads 0,5 as two values, which would pass in silence.</summary>
internal static partial class Commas
{
    public static string Explanation(string typed) =>
        $"the comma in {Names.Quote(typed)} is ambiguous; write a decimal with a point (0.5), a large number without separators (1000), and a list with a space after each comma ([1, 5])";

    public static bool IsInNumber(string typed) => NumberWithComma().IsMatch(typed);

    /// <summary>The text of two neighbours, if only a comma parts their digits.</summary>
    public static string? Joined(Node first, Node second) =>
        first is Scalar { IsPlain: true } left && second is Scalar { IsPlain: true } right
        && right.Place == left.Place with { Column = left.Place.Column + left.Text.Length + 1 }
        && IsInNumber($"{left.Text},{right.Text}")
            ? $"{left.Text},{right.Text}"
            : null;

    /// <summary>Reports each pair that looks more like one number than two. [100,200] and [1,2,5] are lists.</summary>
    public static bool Report(IReadOnlyList<Node> items, Option option, Mistakes mistakes)
    {
        var joins = Enumerable.Range(0, Math.Max(items.Count - 1, 0)).Select(i => Joined(items[i], items[i + 1])).ToList();
        var usesPoints = items.Any(item => item is Scalar word && word.Text.Contains('.', StringComparison.Ordinal));
        var before = mistakes.Count;
        for (var i = 0; i < joins.Count; i++)
        {
            if (joins[i]?.Split(',') is not [var left, var right])
            {
                continue;
            }

            var standsApart = joins.Count > 1 && joins.ElementAtOrDefault(i - 1) is null && joins.ElementAtOrDefault(i + 1) is null;
            var isOneNumber = option is IntegerOption
                ? standsApart && right.Length == 3 && left.Length < 3
                : !usesPoints && (standsApart || left is "0" or "-0");
            if (isOneNumber || right is ['0', >= '0' and <= '9', ..])
            {
                mistakes.Add(items[i], Explanation($"{left},{right}"));
                i++;
            }
        }

        return mistakes.Count > before;
    }

    [GeneratedRegex(@"^[-+]?[0-9]+(,[0-9]+)+(\.[0-9]+)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex NumberWithComma();
}
