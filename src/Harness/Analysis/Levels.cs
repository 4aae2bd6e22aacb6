using Slog.Harness.Specs.Displays;

namespace Slog.Harness.Analysis;

/// <summary>The values of some parameters, as a key to group by.</summary>
internal sealed record Levels(IReadOnlyList<Level> Values)
{
    public static Levels Of(IEnumerable<string> parameters, Func<string, Level> at) => new([.. parameters.Select(at)]);

    public bool Equals(Levels? other) => other is not null && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(0, HashCode.Combine);
}
