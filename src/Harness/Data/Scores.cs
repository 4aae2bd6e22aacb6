using System.Numerics.Tensors;
using Slog.Solvers.Problems;

namespace Slog.Harness.Data;

/// <summary>The statistical quality of a fit, in the data's own units. A score that does not apply is null.</summary>
/// <param name="EstimationError">‖β̂ − β‖₂.</param>
/// <param name="PredictionError">The mean of (ŷ − xᵀβ)² over the training rows.</param>
/// <param name="TruePositives">Nonzero estimates whose β is nonzero.</param>
/// <param name="FalsePositives">Nonzero estimates whose β is zero.</param>
/// <param name="TestError">The mean of (ŷ − y)² over the held-out rows.</param>
internal sealed record Scores(double? EstimationError, double? PredictionError, double? TruePositives, double? FalsePositives, double? TestError)
{
    private static readonly Scores None = new(null, null, null, null, null);

    /// <summary>Scores the standardised coefficients <paramref name="b"/>, fitted to <paramref name="design"/>.</summary>
    public static Scores Of(ReadOnlySpan<double> b, Design design, RawData training, RawData? heldOut)
    {
        if (training.Truth is null && heldOut is null)
        {
            return None;
        }

        var slopes = design.ToOriginalScale(b).Slopes;

        // Predictions are made relative to the first training row, so that a large offset in a column costs no digits.
        var firstFitted = training.Y[0] - design.Y[0];
        for (var j = 0; j < b.Length; j++)
        {
            firstFitted += design.X[0, j] * b[j];
        }

        var scores = None with { TestError = heldOut is null ? null : MeanSquaredError(heldOut, heldOut.Y) };
        if (training.Truth is not { } truth)
        {
            return scores;
        }

        var zeroLevel = Measures.ZeroLevel(b, design);
        int truePositives = 0, falsePositives = 0;
        for (var j = 0; j < b.Length; j++)
        {
            if (!design.IsConstant(j) && Math.Abs(b[j]) > zeroLevel)
            {
                (truth.Beta[j] != 0 ? ref truePositives : ref falsePositives)++;
            }
        }

        return scores with
        {
            EstimationError = TensorPrimitives.Distance<double>(slopes, truth.Beta),
            PredictionError = MeanSquaredError(training, truth.Signal),
            TruePositives = truePositives,
            FalsePositives = falsePositives,
        };

        double MeanSquaredError(RawData rows, double[] target)
        {
            var errors = new double[target.Length];
            var shifted = new double[target.Length];
            TensorPrimitives.Subtract(firstFitted, target, errors);
            for (var j = 0; j < slopes.Length; j++)
            {
                if (slopes[j] != 0)
                {
                    TensorPrimitives.Subtract(rows.X.Column(j), training.X[0, j], shifted);
                    TensorPrimitives.MultiplyAdd(shifted, slopes[j], errors, errors);
                }
            }

            return TensorPrimitives.SumOfSquares<double>(errors) / errors.Length;
        }
    }
}
