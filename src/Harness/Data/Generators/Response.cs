using System.Numerics.Tensors;
using MathNet.Numerics.Statistics;
using Slog.Harness.Specs;
using Slog.Solvers.Kernels;
using Slog.Solvers.Options;
using Slog.Solvers.Sampling;

namespace Slog.Harness.Data.Generators;

/// <summary>The response of every simulation: y = Xβ + k·ε, with k² = var(Xβ) / (snr·var(ε)) from the sample.</summary>
internal static class Response
{
    private const int SparseNonzeros = 5;

    // Keeps the noise apart from the stream that draws X.
    private const ulong NoiseStream = 0x6E6F697365;

    private static readonly VectorOption Beta = new(
        "beta", "The true coefficients: a pattern, or your own numbers, which are followed by zeros.", "alternating", "constant", "fifth", "uniform", "sparse");

    private static readonly NumberOption Size = new("beta_size", "Multiplies every true coefficient.", 1) { Above = 0, AtMost = DataLimits.Magnitude };
    private static readonly IntegerOption Nonzeros = new(
        "beta_nonzeros", $"Only this many evenly spaced columns get a coefficient; otherwise {SparseNonzeros} for the pattern sparse.")
    { AtMost = DataLimits.Columns };

    private static readonly NumberOption Snr = new("snr", "The variance of Xβ over that of the noise.", 3) { Above = 0 };
    private static readonly NumberOption NoiseDf = new("noise_df", "Heavy tails: the noise is Student's t with these degrees of freedom, not normal.")
    { AtLeast = 1, AtMost = 1e6 };

    public static IReadOnlyList<Option> Options { get; } = [Beta, Size, Nonzeros, Snr, NoiseDf];

    public static IEnumerable<SettingsFault> Faults(Settings settings, int p)
    {
        var beta = settings.Get(Beta);
        if (beta.Numbers.Count > p)
        {
            yield return new(Beta, $"beta has {beta.Numbers.Count} numbers, but there are only p = {p} predictors");
        }

        if (!settings.TryGet(Nonzeros, out var nonzeros))
        {
            yield break;
        }

        if (beta.Pattern is null or "fifth")
        {
            yield return new(Nonzeros, $"beta_nonzeros: {nonzeros} does not go with beta: {beta.Pattern ?? "[…]"}, which places its own zeros");
        }
        else if (nonzeros > p)
        {
            yield return new(Nonzeros, $"beta_nonzeros is {nonzeros}, but there are only p = {p} predictors");
        }
    }

    /// <summary>Draws a random β from <paramref name="designRandom"/>, so that it stays with a fixed X, and the noise from <paramref name="seed"/>.</summary>
    public static RawData Simulate(Matrix x, Settings settings, RandomStream designRandom, ulong seed)
    {
        var beta = Coefficients(x.Columns, settings, designRandom);
        var signal = new double[x.Rows];
        for (var j = 0; j < beta.Length; j++)
        {
            TensorPrimitives.MultiplyAdd(x.Column(j), beta[j], signal, signal);
        }

        var random = new RandomStream(seed ^ NoiseStream);
        var isHeavy = settings.TryGet(NoiseDf, out var degreesOfFreedom);
        var y = new double[x.Rows];
        for (var i = 0; i < y.Length; i++)
        {
            y[i] = isHeavy ? random.StudentT(degreesOfFreedom) : random.Normal();
        }

        // Without a signal there is no ratio to keep, and y is the noise itself.
        var spread = ArrayStatistics.StandardDeviation(signal);
        var k = spread > 0 ? spread / Math.Sqrt(settings.Get(Snr) * ArrayStatistics.Variance(y)) : 1;
        TensorPrimitives.MultiplyAdd(y, k, signal, y);
        return new(x, y) { Truth = new(beta, signal) };
    }

    private static double[] Coefficients(int p, Settings settings, RandomStream random)
    {
        var (pattern, numbers) = settings.Get(Beta);
        var size = settings.Get(Size);
        var count = settings.TryGet(Nonzeros, out var nonzeros) ? nonzeros : pattern == "sparse" ? Math.Min(SparseNonzeros, p) : p;
        var beta = new double[p];
        for (var j = 0; j < count; j++)
        {
            beta[(long)j * p / count] = size * pattern switch
            {
                null => j < numbers.Count ? numbers[j] : 0,
                "alternating" => (j % 2 == 0 ? -1 : 1) * Math.Exp(-j / 10.0),
                "fifth" => 5 * j < p ? 1 : 0,
                "uniform" => random.Uniform(-1, 1),
                _ => 1,
            };
        }

        return beta;
    }
}
