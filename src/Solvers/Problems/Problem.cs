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
}
