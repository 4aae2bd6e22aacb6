namespace Slog.Solvers.Problems;

/// <summary>The penalties that a solver may support.</summary>
[Flags]
internal enum PenaltyKinds
{
    Lasso = 1,
    ElasticNet = 2,
    GroupLasso = 4,
}

/// <summary>
/// Minimise ‖y − Xb‖² + 2λ‖b‖₁ + λ₂‖b‖². With <paramref name="Groups"/>, Σ‖b_g‖₂ replaces ‖b‖₁.
/// </summary>
internal sealed record Problem(Design Design, double Lambda, double Lambda2 = 0, Groups? Groups = null)
{
    public PenaltyKinds Kind => Groups is not null ? PenaltyKinds.GroupLasso : Lambda2 > 0 ? PenaltyKinds.ElasticNet : PenaltyKinds.Lasso;

    /// <summary>The largest |g_j|, or the largest ‖g_g‖₂ of a group. Zero is optimal where that of Xᵀy is at most λ.</summary>
    public double DualNorm(ReadOnlySpan<double> gradient)
    {
        if (Groups is null)
        {
            return Gauge.LargestMagnitude(gradient);
        }

        var largest = 0.0;
        for (var k = 0; k < Groups.Members.Count; k++)
        {
            largest = Math.Max(largest, Groups.Norm(gradient, Groups.Members[k]));
        }

        return largest;
    }
}
