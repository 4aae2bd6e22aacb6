using System.Globalization;
using Slog.Harness.Data.Tables;
using Slog.Harness.Planning;
using Slog.Solvers.Problems;

namespace Slog.Harness.Data;

/// <summary>The data of some runs: the training rows, standardised by themselves alone, and any rows held out.</summary>
internal sealed class DataSet
{
    private readonly RawData training;
    private readonly RawData? heldOut;

    public DataSet(RawData data, Fold? fold = null, ulong seed = 0)
    {
        training = data;
        if (fold is { } part)
        {
            var rows = Folds.Split(data.Y.Length, part, seed);
            training = data.Rows(rows.Training);
            heldOut = data.Rows(rows.HeldOut);
        }

        Design = Design.Standardise(training.X, training.Y);
    }

    public Design Design { get; }

    /// <summary>The predictors' names.</summary>
    public IReadOnlyList<string> Terms => field ??= training.Terms ?? [.. Enumerable.Range(1, Design.P).Select(j => $"x{j}")];

    public int? Blocks => training.Blocks;

    public Groups? Groups => training.Groups;

    public static DataSet Make(DataSetPlan plan) =>
        new(SourceOf(plan.Cell).Make(plan.Cell.Settings, plan.Seed, plan.FixedSeed), plan.Fold, plan.Seed);

    /// <summary>What was assumed or left out in reading the cell's files.</summary>
    public static IReadOnlyList<string> Notices(DataCell cell) => SourceOf(cell).Notices(cell.Settings);

    /// <summary>An upper estimate of the bytes taken: the raw data, its split into folds, and the standardised copy.</summary>
    public static long MemoryEstimate(DataCell cell) => 3L * sizeof(double) * (cell.Description.N + 16L) * (cell.Description.P + 4L);

    /// <summary>Scores standardised coefficients.</summary>
    public Scores Score(ReadOnlySpan<double> b) => Scores.Of(b, Design, training, heldOut);

    /// <summary>The median absolute correlation of the pairs of columns, and the share above 0.9.</summary>
    public (double Median, double ShareAbove90) Correlations() => ColumnCorrelations.Of(Design);

    /// <summary>Writes the training rows as CSV, in their own units and in full precision, with the response first.</summary>
    public void Export(TextWriter writer)
    {
        writer.Write(string.Join(',', Terms.Prepend(training.ResponseName).Select(CsvText.Cell)));
        writer.Write('\n');
        for (var i = 0; i < Design.N; i++)
        {
            writer.Write(training.Y[i].ToString(CultureInfo.InvariantCulture));
            for (var j = 0; j < Design.P; j++)
            {
                writer.Write(',');
                writer.Write(training.X[i, j].ToString(CultureInfo.InvariantCulture));
            }

            writer.Write('\n');
        }
    }

    private static DataSource SourceOf(DataCell cell) => (DataSource)cell.Source;
}
