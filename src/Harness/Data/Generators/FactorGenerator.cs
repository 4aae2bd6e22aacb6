using System.Numerics.Tensors;
using Slog.Harness.Specs;
using Slog.Solvers.Kernels;
using Slog.Solvers.Options;
using Slog.Solvers.Sampling;

namespace Slog.Harness.Data.Generators;

/// <summary>x_ij = √ρ·f_iᵀl_j + √(1 − ρ)·e_ij, with standard normal factors f_i and loadings l_j uniform on the unit sphere.</summary>
internal sealed class FactorGenerator : Generator
{
    private static readonly NumberOption Rho = new("rho", "The share of each column's variance that the factors explain.", 0.5) { AtLeast = 0, Below = 1 };
    private static readonly IntegerOption Factors = new("factors", "The number of hidden factors.", 3) { AtLeast = 1, AtMost = 10_000 };

    public override string Name => "factor";

    public override string Summary => "Columns load at random on a few hidden factors, which explain the share rho of their variance.";

    protected override IReadOnlyList<Option> DesignOptions => [P, Rho, Factors];

    public override IEnumerable<SettingsFault> Faults(Settings settings) =>
        settings.TryGet(P, out var p) && settings.Get(Factors) > Math.Max(p, (long)Factors.DefaultValue!)
            ? base.Faults(settings).Append(new(Factors, $"factors is {settings.Get(Factors)}, but there are only p = {p} predictors"))
            : base.Faults(settings);

    protected override void Draw(Matrix x, Settings settings, RandomStream random)
    {
        var rho = settings.Get(Rho);
        var loadings = new double[settings.Get(Factors)];
        var factors = Array.ConvertAll(loadings, _ => new double[x.Rows]);
        foreach (var factor in factors)
        {
            FillNormal(factor, random);
        }

        var shared = new double[x.Rows];
        for (var j = 0; j < x.Columns; j++)
        {
            FillNormal(loadings, random);
            Array.Clear(shared);
            for (var k = 0; k < factors.Length; k++)
            {
                TensorPrimitives.MultiplyAdd(factors[k], loadings[k], shared, shared);
            }

            Mix(x.Column(j), Math.Sqrt(rho / loadings.Sum(loading => loading * loading)), shared, Math.Sqrt(1 - rho), random);
        }
    }
}
