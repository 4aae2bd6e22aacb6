using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Slog.Solvers.Sampling;

namespace Slog.Solvers.Tests.Sampling;

public class RandomStreamTests
{
    // From a separate implementation of SplitMix64 and xoshiro256** in Python's whole numbers.
    [Fact]
    public void The_sequence_is_pinned()
    {
        var random = new RandomStream(1);
        Assert.Equal<ulong>([0xB3F2AF6D0FC710C5UL, 0x853B559647364CEAUL, 0x92F89756082A4514UL], [random.NextBits(), random.NextBits(), random.NextBits()]);
    }

    [Fact]
    public void Normal_draws_are_normal() => AssertFollows(x => Normal.CDF(0, 1, x), random => random.Normal());

    [Theory]
    [InlineData(1)]
    [InlineData(4.5)]
    public void Student_draws_follow_their_distribution(double freedom) => AssertFollows(x => StudentT.CDF(0, 1, freedom, x), random => random.StudentT(freedom));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(0.3, 20)]
    [InlineData(1e6, 1e7)]
    [InlineData(1e13, 1e7)]
    [InlineData(1e13, 1)]
    [InlineData(double.PositiveInfinity, 2)]
    public void Inverse_Gaussian_draws_follow_their_distribution_at_huge_means_too(double mean, double shape) => AssertFollows(
        x => Normal.CDF(0, 1, Math.Sqrt(shape / x) * ((x / mean) - 1))
            + (Math.Exp(2 * shape / mean) * SpecialFunctions.Erfc(Math.Sqrt(shape / (2 * x)) * ((x / mean) + 1)) / 2),
        random => 1 / random.ReciprocalInverseGaussian(1 / mean, shape));

    // Kolmogorov and Smirnov's test, at the 0.1% level.
    private static void AssertFollows(Func<double, double> distribution, Func<RandomStream, double> draw)
    {
        const int Count = 50_000;
        var random = new RandomStream(7);
        var levels = Enumerable.Range(0, Count).Select(_ => distribution(draw(random))).Order();
        Assert.InRange(levels.Select((level, i) => Math.Abs(level - ((i + 0.5) / Count))).Max(), 0, 1.95 / Math.Sqrt(Count));
    }
}
