namespace Slog.Harness.Specs.Displays;

/// <summary>A parameter must have one of these values.</summary>
internal sealed record Condition(string Parameter, IReadOnlyList<Level> Levels);

/// <summary>A choice of runs: those with one of the <paramref name="Solvers"/> (labels or names; none means all) that meet every condition.</summary>
internal sealed record Selection(IReadOnlyList<string> Solvers, IReadOnlyList<Condition> Conditions)
{
    public static Selection All { get; } = new([], []);

    /// <summary>Read the value at this iteration, not at the run's end.</summary>
    public long? Iteration { get; init; }
}

/// <summary>How two paired runs are compared. The names are the keys in a spec.</summary>
internal enum Contrast
{
    Ratio,
    Difference,

    /// <summary>The distance of the first run's coefficients from the second's.</summary>
    Between,
}

/// <summary>Two choices of runs, to be paired.</summary>
internal sealed record Comparison(Contrast Contrast, Selection First, Selection Second);

/// <summary>Summaries over replicates. The names are the words in a spec.</summary>
internal enum Summary
{
    Mean,
    Geomean,
    Median,
    Sd,
    Iqr,
}

/// <summary>A number from elsewhere, for the cells that meet the conditions.</summary>
internal sealed record StatedValue(IReadOnlyList<Condition> Conditions, double Value);

/// <summary>What a figure, a table's column or a claim is about: one number for each cell of the grid.</summary>
/// <param name="Value">A measure: a column of the runs or of their traces.</param>
internal sealed record Quantity(string Value)
{
    /// <summary>Whether each run's value is replaced by its natural logarithm, as in <c>log(iterations)</c>.</summary>
    public bool IsLogarithm { get; init; }

    public Selection Where { get; init; } = Selection.All;

    public Comparison? Comparison { get; init; }

    public Summary? ChosenSummary { get; init; }

    /// <summary>The scale shown and nothing else; null leaves it to the figure.</summary>
    public bool? Log { get; init; }

    /// <summary>The user's own words for an axis or a column.</summary>
    public string? Label { get; init; }

    /// <summary>Published numbers, to be shown beside ours.</summary>
    public IReadOnlyList<StatedValue> Paper { get; init; } = [];

    public bool IsRatio => Comparison?.Contrast == Contrast.Ratio;

    public Summary Summary => ChosenSummary ?? (IsRatio ? Summary.Geomean : Summary.Mean);

    /// <summary>With a spread, a comparison is of the two sides' spreads.</summary>
    public bool IsSpread => Summary is Summary.Sd or Summary.Iqr;
}
