using System.Numerics;

namespace Slog.Solvers.Sampling;

/// <summary>
/// Blackman and Vigna's xoshiro256**, seeded by SplitMix64. The samplers are here too, so that no update
/// of the runtime or of a library can change a stored study's data.
/// </summary>
internal sealed class RandomStream
{
    private ulong s0, s1, s2, s3;
    private double? spareNormal;

    public RandomStream(ulong seed)
    {
        s0 = SplitMix(ref seed);
        s1 = SplitMix(ref seed);
        s2 = SplitMix(ref seed);
        s3 = SplitMix(ref seed);
    }

    public ulong NextBits()
    {
        var result = BitOperations.RotateLeft(s1 * 5, 7) * 9;
        var shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }

    /// <summary>Uniform on the open interval (0, 1).</summary>
    public double Uniform() => ((NextBits() >> 12) + 0.5) / (1UL << 52);

    public double Uniform(double low, double high) => low + ((high - low) * Uniform());

    /// <summary>Uniform on 0, …, count − 1.</summary>
    public int Index(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        if (spareNormal is { } spare)
        {
            spareNormal = null;
            return spare;
        }

        double u, v, radius;
        do
        {
            u = Uniform(-1, 1);
            v = Uniform(-1, 1);
            radius = (u * u) + (v * v);
        }
        while (radius >= 1);
        var scale = Math.Sqrt(-2 * Math.Log(radius) / radius);
        spareNormal = v * scale;
        return u * scale;
    }

    /// <summary>Student's t, by Bailey's polar method.</summary>
    public double StudentT(double degreesOfFreedom)
    {
        var radius = Math.Sqrt(degreesOfFreedom * (Math.Pow(Uniform(), -2 / degreesOfFreedom) - 1));
        return radius * Math.Cos(2 * Math.PI * Uniform());
    }

    /// <summary>
    /// 1/U for U inverse Gaussian with mean 1/<paramref name="inverseMean"/>, by Michael, Schucany and Haas's method.
    /// In reciprocals its root is a sum of positive terms, so huge and infinite means lose no digits.
    /// </summary>
    public double ReciprocalInverseGaussian(double inverseMean, double shape)
    {
        var z = Normal();
        var spread = z * z / (2 * shape);
        var root = inverseMean + spread + Math.Sqrt(spread * (spread + (2 * inverseMean)));
        return Uniform() * (root + inverseMean) <= root ? root : inverseMean * (inverseMean / root);
    }

    private static ulong SplitMix(ref ulong state)
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
