using System.Text.RegularExpressions;
using Slog.Harness.Analysis;
using Slog.Harness.Figures;

namespace Slog.Harness.Report;

/// <summary>What a page of several studies says first, in whatever format, and the order in which they follow.</summary>
internal sealed partial class Overview(IEnumerable<StudyRecord> studies)
{
    public const string Title = "Slog results";

    public const string HowToRead =
        "A claim is reproduced when its 95% interval lies within what was claimed, in every cell that it covers, and not reproduced when "
        + "the interval of some cell lies outside. Too few replicates make it inconclusive, and a run that was cut off counts as a bound. "
        + "Claims about iterations should carry over to any implementation. Those about time depend on the implementation and the machine. "
        + "In one of our readings, the number is not the source's own. A theorem tests the code, and not the source. "
        + "A preview rests on other problems or fewer replicates than the spec asks for.";

    public List<StudyRecord> Studies { get; } = [.. studies.OrderBy(OrderOf, StringComparer.OrdinalIgnoreCase)];

    public List<VerdictRecord> Verdicts => [.. Studies.SelectMany(study => study.Verdicts)];

    public string Summary()
    {
        var (figures, claims) = (Studies.Sum(study => study.Exhibits.Count(exhibit => exhibit.Files.Count > 0)), Verdicts.Count);
        var previews = Verdicts.Count(verdict => verdict.Preview is not null);
        return Notes.Join(
            $"{Studies.Count} {(Studies.Count == 1 ? "study" : "studies")}, with {Wording.Count(figures, "figure")}{(claims > 0 ? $" and {Wording.Count(claims, "claim")}" : "")}",
            previews == 0 ? "" : previews == claims ? "every verdict is a preview" : $"{previews} of the verdicts {(previews == 1 ? "is a preview" : "are previews")}");
    }

    public IEnumerable<(string Warning, string Detail)> Notices()
    {
        string Which(IEnumerable<StudyRecord> some) => some.Count() == Studies.Count ? "every study here" : Wording.List([.. some.Select(study => study.Name)]);
        foreach (var profile in Studies.Where(study => study.Profile is not null).GroupBy(study => study.Profile!))
        {
            yield return (StudyRecord.ProfileWarning(profile.Key), $"This applies to {Which(profile)}.");
        }

        if (Studies.FindAll(study => study.Skipped is not null) is { Count: > 0 } skipped)
        {
            yield return ("Skipped, since their data was out of reach:", $"{Wording.List([.. skipped.Select(study => study.Name)])}.");
        }
    }

    // Numbered studies come first, and fig2 before fig10.
    private static string OrderOf(StudyRecord study) =>
        (Digits().IsMatch(study.Name.Split('-')[0]) ? "0" : "1") + Digits().Replace(study.Name, number => number.Value.PadLeft(12, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
