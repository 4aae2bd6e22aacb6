using System.Diagnostics.CodeAnalysis;
using Slog.Harness.Specs.Yaml;
using Slog.Solvers.Options;

namespace Slog.Harness.Specs.Keys;

/// <summary>A mapping whose keys have been checked. Asking for a value checks that too.</summary>
internal sealed class Fields(Node node, IReadOnlyDictionary<string, Entry> given, Mistakes mistakes)
{
    /// <summary>The whole mapping, for messages about it.</summary>
    public Node Node => node;

    public IEnumerable<Entry> Entries => given.Values;

    /// <summary>What was written under a key, or null if the key is absent.</summary>
    public Node? this[string name] => given.GetValueOrDefault(name)?.Value;

    /// <summary>False if the key is absent or its value is a mistake.</summary>
    public bool TryGet<T>(Option<T> option, [MaybeNullWhen(false)] out T value)
        where T : notnull
    {
        var read = this[option.Name] is { } written ? Values.One(written, option, mistakes) : null;
        value = read is null ? default : (T)read;
        return read is not null;
    }

    /// <summary>The value given, else the option's default, else the type's.</summary>
    public T? Get<T>(Option<T> option)
        where T : notnull =>
        TryGet(option, out var value) ? value : option.DefaultValue is T fallback ? fallback : default;

    /// <summary>The values of a value, a list or a range; none if the key is absent.</summary>
    public IReadOnlyList<Placed<T>> List<T>(Option<T> option)
        where T : notnull =>
        this[option.Name] is { } written ? [.. Values.Many(written, option, mistakes).Select(value => new Placed<T>((T)value.Value, value.Node))] : [];

    /// <summary>The items of a list; none if the key is absent or empty.</summary>
    public IReadOnlyList<Node> Items(string name) => this[name] is { IsNull: false } written ? written.OneOrMany : [];
}
