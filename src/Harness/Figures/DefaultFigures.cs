using Slog.Harness.Analysis;
using Slog.Harness.Figures.Kinds;
using Slog.Harness.Specs.Displays;

namespace Slog.Harness.Figures;

/// <summary>Figures for a spec that asks for none: each main measure against the parameter that varies most, and a table.</summary>
internal static class DefaultFigures
{
    private static readonly string[] Measures = [Measure.Seconds, Measure.Iterations, "test_error", "estimation_error", "prediction_error"];

    public static IEnumerable<FigureSpec> For(Evidence evidence)
    {
        var grid = evidence.Grid;
        List<Level> LevelsOf(string name) => [.. grid.Cells.Select(cell => grid.At(cell, name)).Where(level => !level.IsNone).Distinct()];
        var x = grid.Varying.Where(name => !grid.IsOfSolver(name) && LevelsOf(name).Count > 1).MaxBy(name => LevelsOf(name).Count);
        FigureKind kind = x is not null && LevelsOf(x) is { Count: > 2 } levels && levels.All(level => level.Number is not null) ? new LinesKind() : new BoxKind();
        var measures = Measures.Where(evidence.Has).ToList();
        foreach (var measure in measures)
        {
            yield return new(measure.Replace('_', '-'), kind, [new(measure)]) { X = x is null ? [] : [x] };
        }

        if (!evidence.Traces.IsEmpty)
        {
            yield return new("convergence", new TraceKind(), [new(Measure.Distance) { ChosenSummary = Summary.Median }]);
        }

        if (!evidence.Paths.IsEmpty || !evidence.Coefficients.IsEmpty)
        {
            yield return new("coefficients", new CoefficientsKind(), [new(Measure.Distance)]);
        }

        yield return new("summary", new TableKind(), [.. measures.Append("nonzeros").Select(measure => new Quantity(measure))]);
    }
}
