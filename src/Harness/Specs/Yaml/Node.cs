namespace Slog.Harness.Specs.Yaml;

/// <summary>A line and a column of a spec, both from 1.</summary>
internal readonly record struct Place(int Line, int Column)
{
    public static Place Start => new(1, 1);
}

/// <summary>A part of a YAML document, with aliases and merge keys resolved.</summary>
internal abstract class Node(Place place)
{
    public Place Place => place;

    /// <summary>Whether nothing was written, or <c>null</c>.</summary>
    public virtual bool IsNull => false;

    /// <summary>How a message quotes it.</summary>
    public abstract string Shown { get; }

    /// <summary>A list's items, or else this one node: wherever a list is expected, one value will do.</summary>
    public virtual IReadOnlyList<Node> OneOrMany => [this];
}

/// <summary>A number, a word or text. It is plain if it was not quoted.</summary>
internal sealed class Scalar(Place place, string text, bool isPlain = true) : Node(place)
{
    public string Text => text;

    public bool IsPlain => isPlain;

    public override bool IsNull => isPlain && text is "" or "~" or "null" or "Null" or "NULL";

    public override string Shown => isPlain && text.Length == 0 ? "empty" : Names.Quote(text);
}

/// <summary>A list.</summary>
internal sealed class Sequence(Place place, IReadOnlyList<Node> items) : Node(place)
{
    public IReadOnlyList<Node> Items => items;

    public override IReadOnlyList<Node> OneOrMany => items;

    public override string Shown => items.Count == 0 ? "an empty list" : $"a list that starts with {items[0].Shown}";
}

/// <summary>A key with its value.</summary>
internal sealed record Entry(Scalar Key, Node Value)
{
    /// <summary>The key in its canonical spelling.</summary>
    public string Name { get; } = Names.Canonical(Key.Text);
}

/// <summary>Keys with their values, in the order written and none twice.</summary>
internal sealed class Mapping(Place place, IReadOnlyList<Entry> entries) : Node(place)
{
    public IReadOnlyList<Entry> Entries => entries;

    public override string Shown => entries.Count == 0 ? "an empty mapping" : $"a mapping with the key {entries[0].Key.Shown}";

    public Node? this[string name] => entries.FirstOrDefault(entry => entry.Name == name)?.Value;

    public Mapping Without(params string[] names) => new(Place, [.. entries.Where(entry => !names.Contains(entry.Name))]);
}
