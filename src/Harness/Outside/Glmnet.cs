using Slog.Solvers.Options;
using Slog.Solvers.Problems;

namespace Slog.Harness.Outside;

/// <summary>R's glmnet, on the same sequence of penalties as <c>cd-path</c>.</summary>
internal sealed class Glmnet : OutsideSolver
{
    private static readonly Lazy<OutsideProgram> Program = Bundled("glmnet.R");

    public override string Name => "glmnet";

    public override string Summary => "R's glmnet along a path from λ_max to λ; an iteration is one of its passes. Needs R with glmnet.";

    public override PenaltyKinds Penalties => PenaltyKinds.Lasso | PenaltyKinds.ElasticNet;

    public override IReadOnlyList<Option> Options { get; } =
    [
        new IntegerOption("length", "The number of penalties on the path.", 50) { AtLeast = 1, AtMost = 100_000 },
        new NumberOption("threshold", "glmnet's thresh: a pass has converged when no update gains this share of yᵀy.", 1e-13) { Above = 0 },
    ];

    protected override OutsideProgram ProgramFor(Settings settings) => Program.Value;
}
