using CsCheck;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;
using static Slog.Solvers.Tests.Samples;

namespace Slog.Solvers.Tests.Methods;

public class SlogTests
{
    private static readonly Gen<Reference> References = Gen.Select(
        Gen.Int[3, 40], Gen.Int[1, 40], Gen.Double[0, 0.99], Gen.Double[0.001, 0.9], Gen.ULong,
        (n, p, rho, ratio, seed) => Correlated(n, p, rho, seed).At(PenaltyScale.LambdaRatio, ratio));

    [Fact]
    public void The_objective_never_rises() => Seeded.Check(References, 100, reference =>
    {
        var trace = (reference.Request(StopMeasure.Iterations, 60) with { Start = new(StartKind.Random), RecordsTrace = true }).By("slog").Trace;
        Assert.Equal(61, trace.Count);
        Assert.All(trace.Zip(trace.Skip(1)), pair => Assert.InRange(pair.Second.Objective, 0, pair.First.Objective * (1 + 1e-12)));
    });

    [Fact]
    public void The_primal_and_dual_forms_have_the_same_iterates() => Seeded.Check(References, 100, reference =>
    {
        var request = reference.Request(StopMeasure.Iterations, 30) with { RecordsPath = true };
        var pairs = request.By("slog", ("form", "primal")).Trace.Zip(request.By("slog", ("form", "dual")).Trace).ToList();
        Assert.Equal(31, pairs.Count);
        Assert.All(pairs, pair => AssertClose(pair.First.Coefficients!, pair.Second.Coefficients!, 1e-8));
    });

    [Theory]
    [InlineData(2.0, 3.0)]
    [InlineData(1.0, 3.0)]
    [InlineData(1.0, -0.01)]
    [InlineData(0.5, 3.0)]
    [InlineData(0.9, 0.01)]
    public void With_one_predictor_the_iterates_obey_the_rate_bounds(double ratio, double start)
    {
        var design = Correlated(20, 1, 0, 4);
        var reference = design.At(PenaltyScale.LambdaRatio, ratio);
        var (leastSquares, shrinkage) = (design.Xty[0] / 20, reference.Problem.Lambda / 20);
        var solution = Math.Sign(leastSquares) * Math.Max(Math.Abs(leastSquares) - shrinkage, 0);
        var trace = (reference.Request(StopMeasure.Iterations, 40) with { Start = new(StartKind.Constant, start), RecordsPath = true }).By("slog").Trace;
        Assert.All(trace.Skip(1), point =>
        {
            var bound = ratio > 1 ? Math.Pow(ratio, -point.Iteration) * Math.Abs(start - solution)
                : ratio == 1 ? shrinkage / point.Iteration
                : Math.Pow(ratio, point.Iteration) * Math.Abs(leastSquares / start) * Math.Abs(start - solution);
            Assert.InRange(Math.Abs(point.Coefficients![0] - solution), 0, bound + 1e-15);
        });
    }

    [Fact]
    public void Vanishing_coefficients_never_become_subnormal()
    {
        var outcome = Correlated(20, 50, 0.1, 1).At(PenaltyScale.LambdaRatio, 0.8).Request(StopMeasure.Iterations, 3000).By("slog");
        Assert.All(outcome.Coefficients!, value => Assert.True(double.IsNormal(value)));
        Assert.Contains(outcome.Coefficients!, value => Math.Abs(value) < 1e-90);
    }

    [Fact]
    public void A_zero_start_is_left()
    {
        var request = Correlated(20, 5, 0.5, 1).At(PenaltyScale.LambdaRatio, 0.1).Request(StopMeasure.Distance, 1e-6) with { Start = new(StartKind.Constant) };
        Assert.Equal(RunStatus.Converged, request.By("rslog").Status);
    }

    // With p = 1 the posterior is known up to a constant, so its moments come by quadrature.
    [Fact]
    public void The_sampler_has_the_Bayesian_lasso_posterior()
    {
        const double Sigma2 = 9;
        var design = Correlated(10, 1, 0, 2);
        var reference = design.At(PenaltyScale.LambdaRatio, 0.8);
        var grid = Enumerable.Range(-8000, 16001).Select(k => k / 1000.0).ToArray();
        double Density(double b) => Math.Exp(-((10 * b * b) - (2 * b * design.Xty[0]) + (2 * reference.Problem.Lambda * Math.Abs(b))) / (2 * Sigma2));
        var draws = new List<double>();
        (reference.Request(StopMeasure.Iterations, 200_000) with { OnIteration = (_, b) => draws.Add(b[0]) }).By("gibbs", ("sigma2", Sigma2));
        Assert.Equal(grid.Sum(b => b * Density(b)) / grid.Sum(Density), draws.Average(), 0.01);
        Assert.Equal(grid.Sum(b => b * b * Density(b)) / grid.Sum(Density), draws.Average(b => b * b), 0.015);
    }

    // On orthogonal columns a step is b_j ← x_jᵀy / (n + λ/√(b_j² + ε²)).
    [Fact]
    public void Lai_smooths_by_a_share_of_the_largest_coefficient_beyond_the_first_h()
    {
        var design = Orthogonal(8, 6, [3, -1, 4, 1, -5, 9, 2, -6]);
        var (b, epsilon) = (new double[6], 1.0);
        for (var step = 0; step < 4; step++)
        {
            b = [.. b.Select((value, j) => design.Xty[j] / (8 + (5 / Math.Sqrt((value * value) + (epsilon * epsilon)))))];
            epsilon = Math.Min(epsilon, 0.3 * b.Select(Math.Abs).OrderDescending().ElementAt(2));
        }

        AssertClose(b, design.At(PenaltyScale.Lambda, 5).Request(StopMeasure.Iterations, 4).By("lai", ("alpha", 0.3), ("h", 2L)).Coefficients!, 1e-13);
    }

    [Fact]
    public void The_hybrid_keeps_what_it_needs_on_dense_wide_problems() => Seeded.Check(Gen.ULong, 20, seed =>
    {
        var (first, second) = (Correlated(40, 50, 0.95, seed), Correlated(40, 50, 0.05, seed + 1));
        var design = Design.Standardise(MatrixOf(40, 100, (i, j) => (j < 50 ? first : second).X[i, j % 50]), first.Y);
        Assert.Equal(RunStatus.Converged, design.At(PenaltyScale.SparsityAtKnot, 0.05).Request(StopMeasure.Distance, 2e-3).By("hybrid").Status);
    });

    [Fact]
    public void The_hybrid_solves_orthogonal_blocks_on_their_own()
    {
        var (first, second) = (Correlated(15, 6, 0.9, 1), Correlated(15, 6, 0, 2));
        var x = MatrixOf(30, 12, (i, j) => i / 15 != j / 6 ? 0 : (j < 6 ? first : second).X[i % 15, j % 6]);
        var request = Design.Standardise(x, [.. first.Y, .. second.Y]).At(PenaltyScale.LambdaRatio, 0.05).Request(StopMeasure.Iterations, 5);
        var hybrid = request.By("hybrid").Coefficients!;
        AssertClose(request.By("rslog").Coefficients![..6], hybrid[..6], 1e-10);
        AssertClose(request.By("cd").Coefficients![6..], hybrid[6..], 1e-10);
    }
}
