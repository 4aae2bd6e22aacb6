namespace Slog.Harness.Specs.Displays;

/// <summary>What a study must have for a measure to exist.</summary>
internal enum MeasureSource
{
    Runs,
    KnownBeta,
    Folds,
    Correlations,
    Trace,
    Paths,
}

/// <summary>What a measure tells of a run that did not converge.</summary>
internal enum MeasureRole
{
    /// <summary>Work until the stop rule is met: a run that was cut off gives a lower bound.</summary>
    Cost,

    /// <summary>A property of the coefficients: a run that was cut off would have ended elsewhere.</summary>
    Outcome,

    /// <summary>A property of the problem, whatever became of the run.</summary>
    Problem,
}

/// <summary>Something measured on each run, which <c>value</c> can name. None is ever negative.</summary>
internal sealed record Measure(string Name, string Words, MeasureRole Role = MeasureRole.Outcome, MeasureSource Source = MeasureSource.Runs)
{
    public const string Seconds = "seconds";
    public const string Iterations = "iterations";
    public const string Distance = "distance";

    public static IReadOnlyList<Measure> All { get; } =
    [
        new(Iterations, "iterations", MeasureRole.Cost),
        new(Seconds, "seconds", MeasureRole.Cost) { IsTraced = true },
        new(Distance, "distance from b*") { IsTraced = true },
        new("fit_distance", "distance from Xb*"),
        new("objective", "objective") { IsTraced = true },
        new("gap", "relative duality gap"),
        new("kkt", "KKT violation"),
        new("nonzeros", "nonzero coefficients") { IsCount = true },
        new("lambda", "λ", MeasureRole.Problem),
        new("estimation_error", "estimation error", Source: MeasureSource.KnownBeta),
        new("prediction_error", "prediction error", Source: MeasureSource.KnownBeta),
        new("true_positives", "true positives", Source: MeasureSource.KnownBeta) { IsCount = true },
        new("false_positives", "false positives", Source: MeasureSource.KnownBeta) { IsCount = true },
        new("test_error", "cross-validated squared error", Source: MeasureSource.Folds),
        new("median_correlation", "median correlation", MeasureRole.Problem, MeasureSource.Correlations),
        new("share_correlated", "share of correlations above 0.9", MeasureRole.Problem, MeasureSource.Correlations),
        new("effective_zeros", "effective zeros", Source: MeasureSource.Trace) { IsTraced = true, IsCount = true },
        new("wrong_signs", "signs opposite to b*", Source: MeasureSource.Paths) { IsTraced = true, IsCount = true },
    ];

    private static Dictionary<string, Measure> ByName { get; } = All.ToDictionary(measure => measure.Name);

    /// <summary>Whether it has a value at each recorded iteration.</summary>
    public bool IsTraced { get; init; }

    /// <summary>Whether it counts coefficients, and so belongs on a linear axis.</summary>
    public bool IsCount { get; init; }

    /// <summary>Whether it has a value at iterations only.</summary>
    public bool NeedsIteration => Source is MeasureSource.Trace or MeasureSource.Paths;

    public static Measure Named(string name) => ByName[name];
}
