using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Solvers.Exact;
using Slog.Solvers.Problems;

namespace Slog.Harness.Cli;

/// <summary>The mean squared error on held-out rows at one share of λ_max, and its standard error over the folds.</summary>
internal sealed record ValidationPoint(double Ratio, double Error, double StandardError);

/// <summary>The cross-validation curve of <c>slog fit</c>, from λ_max down. Each fold is standardised by itself and has its own λ_max.</summary>
internal sealed record FitValidation(IReadOnlyList<ValidationPoint> Points)
{
    private const int Length = 101;
    private const double SmallestRatio = 1e-4;

    /// <summary>Of equal errors, the one at the largest λ.</summary>
    public ValidationPoint Best => Points.MinBy(point => point.Error)!;

    public ValidationPoint SparsestWithinOneError => Points.First(point => point.Error <= Best.Error + Best.StandardError);

    /// <exception cref="UnsolvableException">A fold's solution cannot be verified.</exception>
    public static FitValidation Of(RawData data, PenaltyRule penalty, int folds, ulong seed)
    {
        double[] ratios = [.. Enumerable.Range(0, Length).Select(step => Math.Pow(SmallestRatio, step / (Length - 1.0)))];
        var results = Enumerable.Range(1, folds).Select(index =>
        {
            var fold = new DataSet(data, new Fold(index, folds), seed);
            var exact = new ExactSolutions(fold.Design);
            var errors = Array.ConvertAll(ratios, ratio =>
                fold.Score(exact.Resolve(penalty with { Scale = PenaltyScale.LambdaRatio, Value = ratio }, CancellationToken.None).Coefficients).TestError!.Value);
            return (Share: 1 - ((double)fold.Design.N / data.Y.Length), Errors: errors);
        }).ToList();

        return new([.. ratios.Select((ratio, step) =>
        {
            var mean = results.Sum(fold => fold.Share * fold.Errors[step]);
            var variance = results.Sum(fold => fold.Share * Math.Pow(fold.Errors[step] - mean, 2));
            return new ValidationPoint(ratio, mean, Math.Sqrt(variance / (folds - 1)));
        })]);
    }
}
