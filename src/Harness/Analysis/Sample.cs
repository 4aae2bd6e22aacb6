using Slog.Harness.Specs.Displays;

namespace Slog.Harness.Analysis;

/// <summary>The runs of one cell that a sample uses.</summary>
internal sealed record Side(Cell Cell, int[] Rows, long? Iteration);

/// <summary>A quantity in one cell of the grid, or in one pair of cells: one observation for each replicate.</summary>
internal sealed class Sample
{
    private readonly Evidence evidence;
    private readonly Func<string, Level> place;
    private readonly Reading[][] readings;
    private Estimate? estimate;

    private Sample(Evidence evidence, Quantity quantity, Func<string, Level> place, IReadOnlyList<Side> sides)
    {
        (this.evidence, this.place, Quantity, Sides) = (evidence, place, quantity, sides);
        var measure = Measure.Named(quantity.Value);
        IsExact = sides.All(side => evidence.IsExact(side.Cell, measure));
        readings = quantity.Comparison?.Contrast == Contrast.Between
            ? [[.. sides[0].Rows.Zip(sides[1].Rows, evidence.Separation)]]
            : [.. sides.Select(side => side.Rows.Select(evidence.Reader(measure, side.Iteration)).ToArray())];
    }

    public Quantity Quantity { get; }

    /// <summary>One, or two for a comparison.</summary>
    public IReadOnlyList<Side> Sides { get; }

    public bool IsExact { get; }

    public Estimate Estimate => estimate ??= EstimateAt(Estimator.Alpha);

    public bool IsFlawed => readings.Any(side => side.Any(reading => reading.Flaw != Flaw.None));

    /// <summary>The median distance that each side reached, which belongs beside any time.</summary>
    public IEnumerable<double> DistancesReached => Sides.Select(side => evidence.DistanceReached(side.Rows));

    /// <summary>The published number for this cell, if the spec gives one.</summary>
    public double? Paper => Stated(Quantity.Paper);

    public Level this[string parameter] => place(parameter);

    /// <summary>A quantity that is no comparison, in one cell.</summary>
    public static Sample Of(Evidence evidence, Quantity quantity, Cell cell, int[]? rows = null) =>
        new(evidence, quantity, name => evidence.Grid.At(cell, name), [new(cell, rows ?? cell.Rows, quantity.Where.Iteration)]);

    /// <summary>The quantity in every cell that it covers. Cells are never pooled.</summary>
    public static IEnumerable<Sample> All(Evidence evidence, Quantity quantity)
    {
        var grid = evidence.Grid;
        var replicates = quantity.Where.Conditions.Where(condition => condition.Parameter == RunGrid.Replicate).ToList();
        int[] RowsOf(Cell cell) => replicates.Count == 0
            ? cell.Rows
            : Array.FindAll(cell.Rows, row => replicates.All(wanted => wanted.Levels.Contains(Level.Of(grid.ReplicateOf(row)))));

        IEnumerable<Sample> Paired(Comparison comparison)
        {
            var pairing = new Pairing(grid, quantity.Where, comparison);
            foreach (var (a, b) in pairing.Pairs)
            {
                var rows = pairing.Rows(RowsOf(a), RowsOf(b));
                yield return new(evidence, quantity, name => pairing.At(a, b, name), [
                    new(a, rows.First, comparison.First.Iteration ?? quantity.Where.Iteration),
                    new(b, rows.Second, comparison.Second.Iteration ?? quantity.Where.Iteration)]);
            }
        }

        var samples = quantity.Comparison is { } compared ? Paired(compared) : grid.Select(quantity.Where).Select(cell => Of(evidence, quantity, cell, RowsOf(cell)));
        return samples.Where(sample => sample.Sides[0].Rows.Length > 0);
    }

    /// <summary>Counts each run once, however many of the samples use it.</summary>
    public static Tally TallyOf(IEnumerable<Sample> samples) => Tally.Of(samples
        .SelectMany(sample => sample.readings.Zip(sample.Sides).SelectMany(side => side.Second.Rows.Zip(side.First, (row, reading) => (row, reading.Flaw))))
        .DistinctBy(run => run.row)
        .Select(run => run.Flaw));

    /// <summary>The same runs, read at an iteration.</summary>
    public Sample AtIteration(long iteration) => new(evidence, Quantity, place, [.. Sides.Select(side => side with { Iteration = iteration })]);

    /// <summary>The one of these numbers that belongs to this cell, if any.</summary>
    public double? Stated(IEnumerable<StatedValue> values) =>
        values.FirstOrDefault(stated => stated.Conditions.All(condition => condition.Levels.Contains(this[condition.Parameter])))?.Value;

    public Observation[] Observations() => readings.Length == 1
        ? OfSide(0)
        : [.. OfSide(0).Zip(OfSide(1), (a, b) => a.Against(b, Quantity.Comparison!.Contrast))];

    /// <summary>The estimate with an interval that misses with probability <paramref name="alpha"/>.</summary>
    public Estimate EstimateAt(double alpha) => Quantity.IsSpread && readings.Length == 2
        ? Spreads.Compare(OfSide(0), OfSide(1), Quantity.Summary, Quantity.Comparison!.Contrast, alpha)
        : Estimator.Of(Observations(), Quantity.Summary, alpha, IsExact);

    private Observation[] OfSide(int side)
    {
        var runs = Array.ConvertAll(readings[side], reading => reading.Observation);
        var replicates = evidence.Folds == 1 ? runs : OverFolds(runs, Sides[side]);
        return Quantity.IsLogarithm ? Array.ConvertAll(replicates, observation => observation.Logarithm()) : replicates;
    }

    // Folds share their data, so a replicate is one observation, and only once all its folds are there.
    private Observation[] OverFolds(Observation[] runs, Side side)
    {
        var (grid, folds) = (evidence.Grid, evidence.Folds);
        var n = Measure.Named(Quantity.Value).Source == MeasureSource.Folds ? (int)grid.At(side.Cell, "n").Number!.Value : folds;
        double Weight(int row) => ((n / folds) + (grid.FoldOf(row) <= n % folds ? 1 : 0)) / (double)n;
        return [.. runs.Zip(side.Rows, (run, row) => (Run: run, Weight: Weight(row)))
            .GroupBy(fold => fold.Run.Replicate)
            .Where(replicate => replicate.Count() == folds)
            .Select(parts => new Observation(
                parts.Key, parts.Sum(f => f.Weight * f.Run.Value), parts.Sum(f => f.Weight * f.Run.Low), parts.Sum(f => f.Weight * f.Run.High)))];
    }
}
