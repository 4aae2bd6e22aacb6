namespace Slog.Harness.Analysis;

/// <summary>Why a run's value cannot be taken as it stands.</summary>
internal enum Flaw
{
    None,
    Failed,
    Stalled,
    Limited,
    FlaggedPartner,
    NotUnique,
    NoValue,
}

/// <summary>Counts of runs, by what is wrong with them.</summary>
internal sealed class Tally
{
    private static readonly string[] Words = ["", "failed", "stalled", "met a limit", "matched a partner that did not converge", "had no unique solution", "gave no value"];

    private readonly int[] counts = new int[Words.Length];

    public int Flawed => counts.Sum() - this[Flaw.None];

    public int this[Flaw flaw] => counts[(int)flaw];

    public static Tally Of(IEnumerable<Flaw> flaws)
    {
        var tally = new Tally();
        foreach (var flaw in flaws)
        {
            tally.counts[(int)flaw]++;
        }

        return tally;
    }

    /// <summary>Such as "of 40 runs, 3 met a limit and 1 failed"; empty when all is well.</summary>
    public override string ToString()
    {
        var parts = Enum.GetValues<Flaw>().Where(flaw => flaw != Flaw.None && this[flaw] > 0).Select(flaw => $"{this[flaw]} {Words[(int)flaw]}");
        return Flawed == 0 ? "" : $"of {Wording.Count(counts.Sum(), "run")}, {Wording.List([.. parts])}";
    }
}
