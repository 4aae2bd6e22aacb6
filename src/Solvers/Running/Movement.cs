using Slog.Solvers.Problems;

namespace Slog.Solvers.Running;

/// <summary>Tells progress from round-off.</summary>
internal static class Movement
{
    public const double RoundOff = 1e-13;

    /// <summary>
    /// Whether b has moved by at most a share of its largest entry since <paramref name="earlier"/>. A tiny coefficient
    /// that is growing has moved, since SLOG's coefficients come back from far below round-off.
    /// </summary>
    public static bool HasSettled(ReadOnlySpan<double> b, ReadOnlySpan<double> earlier, double share = RoundOff)
    {
        var negligible = share * Gauge.LargestMagnitude(b);
        for (var j = 0; j < b.Length; j++)
        {
            if (Math.Abs(b[j] - earlier[j]) > negligible || Math.Abs(b[j]) > (1 + 1e-6) * Math.Abs(earlier[j]))
            {
                return false;
            }
        }

        return true;
    }
}
