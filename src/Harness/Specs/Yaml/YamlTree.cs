using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Slog.Harness.Specs.Yaml;

/// <summary>Turns the YAML parser's events into nodes. An alias shares its anchor's node, but counts against the limits in full.</summary>
internal sealed class YamlTree
{
    private readonly Parser parser;
    private readonly Mistakes mistakes;
    private readonly Dictionary<string, (Node Node, long Size, int Height)> anchors = [];
    private long size;
    private int deepest;

    private YamlTree(string text, Mistakes mistakes)
    {
        parser = new Parser(new StringReader(text));
        this.mistakes = mistakes;
    }

    /// <exception cref="InputException">The text is not YAML, or is past a limit.</exception>
    public static Node Parse(string text, Mistakes mistakes)
    {
        var tree = new YamlTree(text, mistakes);
        try
        {
            return tree.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            // The scanner reports some malformed text with general exceptions, which have no place.
            var mark = error is YamlException { Start.Index: > 0 } yaml ? yaml.Start : tree.parser.Current?.End ?? Mark.Empty;
            var (place, message) = SyntaxErrors.Explain(error, text, PlaceOf(mark));
            throw mistakes.Fatal(place, message);
        }
    }

    private static Place PlaceOf(Mark mark) => new((int)mark.Line, (int)mark.Column);

    private Node ReadDocument()
    {
        parser.Consume<Events.StreamStart>();
        Node? document = null;
        while (parser.TryConsume<Events.DocumentStart>(out var start))
        {
            var node = ReadNode(1);
            parser.Consume<Events.DocumentEnd>();
            if (!node.IsNull)
            {
                document = document is null ? node : throw mistakes.Fatal(PlaceOf(start.Start), "a second YAML document starts here; give each study a file of its own");
            }
        }

        return document ?? new Scalar(Place.Start, "");
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            var name = alias.Value.Value;
            if (!anchors.TryGetValue(name, out var anchored))
            {
                throw mistakes.Fatal(PlaceOf(alias.Start), $"no anchor {Names.Quote(name)} is complete before this alias; {Names.Suggest(name, anchors.Keys)}");
            }

            Count(PlaceOf(alias.Start), anchored.Size, depth + anchored.Height);
            return anchored.Node;
        }

        var start = parser.Consume<Events.NodeEvent>();
        var place = PlaceOf(start.Start);
        var (sizeBefore, deepestBefore) = (size, deepest);
        deepest = 0;
        Count(place, start is Events.Scalar text ? 1 + (text.Value.Length / 16) : 1, depth);
        if (!start.Tag.IsEmpty && !start.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
        {
            mistakes.Add(place, $"the tag {Names.Quote(start.Tag.Value)} means nothing in a spec; put text that starts with '!' in quotes");
        }

        Node node = start switch
        {
            Events.Scalar scalar => new Scalar(place, scalar.Value, scalar.Style == ScalarStyle.Plain),
            Events.SequenceStart => ReadSequence(place, depth),
            _ => ReadMapping(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, size - sizeBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private void Count(Place place, long nodes, int depth)
    {
        size += nodes;
        deepest = Math.Max(deepest, depth);
        if (depth > SpecLimits.Depth)
        {
            throw mistakes.Fatal(place, $"lists and mappings are nested more than {SpecLimits.Depth} deep");
        }

        if (size > SpecLimits.Nodes)
        {
            throw mistakes.Fatal(place, $"with its aliases written out, the spec has more than {SpecLimits.Nodes:N0} keys and values");
        }
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new(place, items);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        var entries = new OrderedDictionary<string, Entry>();
        var merged = new List<Entry>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var (key, value) = (ReadNode(depth + 1), ReadNode(depth + 1));
            if (key is not Scalar word)
            {
                mistakes.Add(key, $"a key must be a word, not {key.Shown}");
            }
            else if (word is { Text: "<<", IsPlain: true })
            {
                merged.AddRange(value.OneOrMany.SelectMany(EntriesToMerge));
            }
            else if (new Entry(word, value) is var entry && !entries.TryAdd(entry.Name, entry))
            {
                mistakes.Add(key, $"the key {key.Shown} was already given on line {entries[entry.Name].Key.Place.Line}; keep one, with a list if you mean several values");
            }
        }

        // A mapping's own keys win over merged ones, and an earlier merged one over a later.
        merged.ForEach(entry => entries.TryAdd(entry.Name, entry));
        return new(place, [.. entries.Values]);
    }

    private IEnumerable<Entry> EntriesToMerge(Node source)
    {
        if (source is not Mapping)
        {
            mistakes.Add(source, $"'<<' merges mappings, not {source.Shown}");
        }

        return (source as Mapping)?.Entries ?? [];
    }
}
