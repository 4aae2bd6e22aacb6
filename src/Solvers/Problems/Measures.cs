using Slog.Solvers.Kernels;

namespace Slog.Solvers.Problems;

/// <summary>How good some coefficients are, computed the same way whichever solver gave them.</summary>
/// <param name="Distance">‖b − b*‖ / ‖b*‖, or NaN where b* is not unique.</param>
/// <param name="FitDistance">‖X(b − b*)‖ / ‖Xb*‖.</param>
/// <param name="Objective">The penalised sum of squares.</param>
/// <param name="Gap">The duality gap over the objective.</param>
/// <param name="Kkt">The largest violation of the optimality conditions.</param>
/// <param name="Nonzeros">Coefficients above 1e-9 of the largest.</param>
internal sealed record Measures(double Distance, double FitDistance, double Objective, double Gap, double Kkt, int Nonzeros)
{
    public static bool IsNonzero(double value, double largestMagnitude) => Math.Abs(value) > 1e-9 * largestMagnitude;

    public static Measures Of(Reference reference, ReadOnlySpan<double> b)
    {
        using var workspace = new Workspace();
        var gauge = new Gauge(reference.Problem, reference, workspace);
        var largest = Gauge.LargestMagnitude(b);
        var nonzeros = 0;
        foreach (var value in b)
        {
            nonzeros += IsNonzero(value, largest) ? 1 : 0;
        }

        return new(gauge.Distance(b), gauge.FitDistance(b), gauge.Objective(b), gauge.Gap(b), gauge.Kkt(b), nonzeros);
    }
}
