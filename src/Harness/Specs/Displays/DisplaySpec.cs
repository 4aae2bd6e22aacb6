namespace Slog.Harness.Specs.Displays;

/// <summary>What a spec asks to see of its results. None of it is part of a run's identity.</summary>
internal sealed record DisplaySpec(IReadOnlyList<FigureSpec> Figures, IReadOnlyList<Claim> Claims);
