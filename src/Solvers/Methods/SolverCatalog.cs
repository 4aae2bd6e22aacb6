using Slog.Solvers.Running;

namespace Slog.Solvers.Methods;

/// <summary>Every solver in this library. A new one is its file and a line here.</summary>
internal static class SolverCatalog
{
    public static IReadOnlyList<SolverDefinition> All { get; } =
    [
        new PlainSlog(),
        new ReducedSlog(),
        new AnnealedSlog(),
        new TopSlog(),
        new Hybrid(),
        new Lai(),
        new CoordinateDescent(),
        new PathwiseDescent(),
        new Lars(),
        new ExactSlog(),
        new Gibbs(),
    ];

    public static SolverDefinition? Find(string name) => All.FirstOrDefault(solver => solver.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
