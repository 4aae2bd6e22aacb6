using CsCheck;

namespace Slog.Solvers.Tests;

/// <summary>Property tests that try the same cases every time. CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        for (var number = 0u; number < count; number++)
        {
            var sample = cases.Generate(new PCG(1, 0x9E3779B97F4A7C15 * (number + 1)), null, out _);
            try
            {
                property(sample);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {number} fails: {sample}", failure);
            }
        }
    }
}
