using MathNet.Numerics.Statistics;
using Slog.Harness.Data;
using Slog.Harness.Data.Tables;
using Slog.Harness.Planning;
using Slog.Harness.Specs;
using static Slog.Harness.Tests.Data.DataFixtures;

namespace Slog.Harness.Tests.Data;

public sealed class DataSetTests
{
    [Fact]
    public void Folds_partition_the_rows_and_the_first_are_the_larger()
    {
        var folds = Enumerable.Range(1, 3).Select(index => Folds.Split(10, new Fold(index, 3), seed: 1)).ToList();
        Assert.Equal([4, 3, 3], folds.Select(fold => fold.HeldOut.Length));
        Assert.Equal(Enumerable.Range(0, 10), folds.SelectMany(fold => fold.HeldOut).Order());
        Assert.All(folds, fold => Assert.Equal(Enumerable.Range(0, 10).Except(fold.HeldOut), fold.Training));

        // From a separate implementation in Python; stored studies rely on it.
        Assert.Equal([3, 5, 8, 9], folds[0].HeldOut);
    }

    [Theory]
    [InlineData(5, 6)]
    [InlineData(3, 2)]
    [InlineData(5, 1)]
    public void Folds_that_leave_nothing_to_fit_or_test_are_refused(int rows, int folds) =>
        Assert.Throws<InputException>(() => Folds.Split(rows, new Fold(1, folds), seed: 1));

    [Fact]
    public void Held_out_rows_have_no_part_in_standardising()
    {
        var (data, changed) = (Plain, Plain);
        foreach (var row in Folds.Split(data.Y.Length, new Fold(2, 3), seed: 5).HeldOut)
        {
            changed.X[row, 0] = changed.Y[row] = 1e6;
        }

        var (first, second) = (new DataSet(data, new Fold(2, 3), 5).Design, new DataSet(changed, new Fold(2, 3), 5).Design);
        Assert.Equal(first.Y, second.Y);
        Assert.Equal(first.X.Column(0).ToArray(), second.X.Column(0).ToArray());
    }

    [Fact]
    public void Scores_follow_their_definitions()
    {
        var cell = Cell("ar1", ("n", 30), ("p", 4), ("rho", 0.5), ("beta", new[] { 2.0, -1 }));
        var raw = Source("ar1").Make(cell.Settings, 3, 4);
        var (training, heldOut) = Folds.Split(30, new Fold(1, 5), 3);
        double[] b = [1.5, 0, 0.25, 1e-12];
        double[] Training(int j) => [.. training.Select(i => raw.X[i, j])];
        var slopes = b.Select((value, j) => value / Training(j).PopulationStandardDeviation()).ToArray();
        double Predicted(int i) => training.Average(row => raw.Y[row]) + slopes.Select((slope, j) => slope * (raw.X[i, j] - Training(j).Mean())).Sum();

        var scores = DataSet.Make(new(cell, 1, new Fold(1, 5), 3, 4, [])).Score(b);

        Assert.Equal(MathNet.Numerics.Distance.Euclidean(slopes, [2, -1, 0, 0]), scores.EstimationError!.Value, 1e-12);
        Assert.Equal(training.Average(i => Math.Pow(Predicted(i) - ((2 * raw.X[i, 0]) - raw.X[i, 1]), 2)), scores.PredictionError!.Value, 1e-12);
        Assert.Equal(heldOut.Average(i => Math.Pow(Predicted(i) - raw.Y[i], 2)), scores.TestError!.Value, 1e-12);
        Assert.Equal((1, 1), (scores.TruePositives, scores.FalsePositives));
    }

    [Fact]
    public void A_large_offset_in_a_column_leaves_the_test_error_as_it_was()
    {
        static Scores Score(RawData data) => new DataSet(data, new Fold(1, 3), 1).Score([4, -9, 2]);
        var offset = Score(Read(Fixture("cases/large-offset.csv")).Data);
        Assert.Equal(Score(Plain).TestError!.Value, offset.TestError!.Value, 1e-11);
        Assert.Null(offset.EstimationError);
    }

    [SkippableFact]
    public void The_cookie_data_has_the_correlations_that_the_paper_states()
    {
        var (median, share) = new DataSet(Read(Repository.DataFile("cookie.rda"), ("response", "fat"), ("predictors", "NIR"), ("rows", "1-40")).Data).Correlations();
        Assert.Equal(0.96, median, 0.005);
        Assert.InRange(share, 0.7, 0.8);
    }

    [Fact]
    public void Correlations_of_very_many_columns_come_from_a_sample_of_pairs() =>
        Assert.Equal(0.95, new DataSet(Simulate("esim1", ("n", 100), ("p", 2100), ("rho", 0.95))).Correlations().Median, 0.02);

    [Fact]
    public void Exported_data_reads_back_exactly()
    {
        using var folder = new TemporaryFolder();
        var data = Simulate("esim1", ("n", 7), ("p", 3)) with { Terms = ["a,b", "say \"c\"", "d;e"] };
        using var text = new StringWriter();
        new DataSet(data).Export(text);
        var read = Read(folder.Write("data.csv", text.ToString())).Data;
        AssertSameNumbers(data, read);
        Assert.Equal(data.Terms, read.Terms);
    }

    [Theory]
    [InlineData("age^2", "age^2")]
    [InlineData("-1.5", "-1.5")]
    [InlineData("=SUM(A1,A2)", "\"'=SUM(A1,A2)\"")]
    [InlineData(" @x", "' @x")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("say \"a\"", "\"say \"\"a\"\"\"")]
    public void Text_stays_text_in_a_spreadsheet(string text, string cell) => Assert.Equal(cell, CsvText.Cell(text));
}
