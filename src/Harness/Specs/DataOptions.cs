using Slog.Solvers.Options;

namespace Slog.Harness.Specs;

/// <summary>A file named in a spec: as typed, and the folder that it is relative to.</summary>
internal sealed record FileName(string Typed, string Folder)
{
    public override string ToString() => Typed;
}

/// <summary>The name of a file. Its content, never its name, identifies a run.</summary>
internal sealed class FileOption(string name, string help) : Option<FileName>(name, help, null)
{
    public override string Expected => "the name of a file";
}

/// <summary>Words as one value: here a list is no grid, and a single word is a list of one.</summary>
internal sealed class WordsOption(string name, string help) : Option<IReadOnlyList<string>>(name, help, null)
{
    public override string Expected => "a name or a list of names";
}

/// <summary>A named pattern or, with a null <paramref name="Pattern"/>, the user's own numbers.</summary>
internal sealed record VectorValue(string? Pattern, IReadOnlyList<double> Numbers)
{
    public bool Equals(VectorValue? other) => other is not null && Pattern == other.Pattern && Numbers.SequenceEqual(other.Numbers);

    public override int GetHashCode() => HashCode.Combine(Pattern, Numbers.Count);
}

/// <summary>
/// A pattern's name (the first is the default) or a list of numbers. A list of numbers is one value;
/// a list of names or of lists is a grid.
/// </summary>
internal sealed class VectorOption(string name, string help, params string[] patterns)
    : Option<VectorValue>(name, help, patterns.Length > 0 ? new VectorValue(patterns[0], []) : null)
{
    public IReadOnlyList<string> Patterns => patterns;

    public override string Expected => patterns.Length > 0 ? $"a list of numbers, or one of {string.Join(", ", patterns)}" : "a list of numbers";

    protected override bool Allows(VectorValue value) =>
        value.Pattern is null ? value.Numbers.Count > 0 && value.Numbers.All(double.IsFinite) : patterns.Contains(value.Pattern);
}

/// <summary>A matrix written as rows in the spec, or else in a file.</summary>
internal sealed record MatrixValue(IReadOnlyList<IReadOnlyList<double>>? Rows, FileName? File);

/// <summary>A list of rows of numbers, or the name of a file that holds them. It is one value, never a grid.</summary>
internal sealed class MatrixOption(string name, string help) : Option<MatrixValue>(name, help, null)
{
    public override string Expected => "a list of rows of numbers, or the name of a file";
}
