using Slog.Harness.Planning;
using Slog.Harness.Specs;
using Slog.Solvers.Sampling;

namespace Slog.Harness.Data;

/// <summary>Deals the rows at random into folds whose sizes differ by at most one.</summary>
internal static class Folds
{
    // Keeps this stream apart from those that made the data.
    private const ulong Stream = 0x666F6C6473;

    /// <summary>The rows outside and inside the fold, each ascending.</summary>
    public static (int[] Training, int[] HeldOut) Split(int rows, Fold fold, ulong seed)
    {
        if (fold.Count < 2 || fold.Count > rows || rows - ((rows + fold.Count - 1) / fold.Count) < 2)
        {
            throw new InputException(
                $"{rows} rows cannot be split into {fold.Count} folds: there must be at least 2 folds, each with a row, and 2 rows left to fit");
        }

        var random = new RandomStream(seed ^ Stream);
        var foldOf = new int[rows];
        for (var i = 0; i < rows; i++)
        {
            var other = random.Index(i + 1);
            foldOf[i] = foldOf[other];
            foldOf[other] = (i % fold.Count) + 1;
        }

        var isHeldOut = Enumerable.Range(0, rows).ToLookup(i => foldOf[i] == fold.Index);
        return ([.. isHeldOut[false]], [.. isHeldOut[true]]);
    }
}
