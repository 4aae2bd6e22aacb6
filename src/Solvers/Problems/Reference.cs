namespace Slog.Solvers.Problems;

/// <summary>A problem with its verified solution b*. Where that is not unique, only the fitted values Xb* are.</summary>
internal sealed record Reference(Problem Problem, double[] Coefficients, bool IsUnique);
