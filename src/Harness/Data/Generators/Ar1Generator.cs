using Slog.Solvers.Kernels;
using Slog.Solvers.Options;
using Slog.Solvers.Sampling;

namespace Slog.Harness.Data.Generators;

/// <summary>Each row is a stationary autoregression: x_j = ρ·x_{j−1} + √(1 − ρ²)·e_j.</summary>
internal sealed class Ar1Generator : Generator
{
    private static readonly NumberOption Rho = new("rho", "The correlation of neighbouring columns.", 0) { Above = -1, Below = 1 };

    public override string Name => "ar1";

    public override string Summary => "Columns j and k have the correlation rho^|j − k|.";

    protected override IReadOnlyList<Option> DesignOptions => [P, Rho];

    protected override void Draw(Matrix x, Settings settings, RandomStream random)
    {
        var rho = settings.Get(Rho);
        FillNormal(x.Column(0), random);
        for (var j = 1; j < x.Columns; j++)
        {
            Mix(x.Column(j), rho, x.Column(j - 1), Math.Sqrt(1 - (rho * rho)), random);
        }
    }
}
