namespace Slog.Harness.Specs.Yaml;

/// <summary>Collects a spec's mistakes, so that reading goes on and all are reported at once.</summary>
internal sealed class Mistakes(string path)
{
    private const int MostReported = 200;

    private readonly Dictionary<(Place Place, string Message), string?> found = [];
    private readonly HashSet<string> doubtful = [];

    /// <summary>The spec's file, as the user named it.</summary>
    public string Path => path;

    /// <summary>The profile being read. A mistake that shows only under a profile says so.</summary>
    public string? Profile { get; set; }

    /// <summary>Grows with every report, repeated ones included: compare it before and after reading a part.</summary>
    public int Count { get; private set; }

    public static string Format(string path, Place place, string message) => $"{path}:{place.Line}:{place.Column}: {message}";

    public void Add(Node node, string message) => Add(node.Place, message);

    public void Add(Place place, string message)
    {
        Count++;
        found.TryAdd((place, message), Profile);
        if (found.Count >= MostReported)
        {
            throw Refusal($"{path}: stopped after {MostReported} mistakes");
        }
    }

    /// <summary>Reports a mistake after which reading cannot go on.</summary>
    public InputException Fatal(Place place, string message)
    {
        Add(place, message);
        return Refusal();
    }

    /// <summary>Notes that some of a parameter's values were unreadable, so that naming them is not a second mistake.</summary>
    public void Doubt(string parameter) => doubtful.Add(parameter);

    public bool Doubts(string parameter) => doubtful.Contains(parameter);

    /// <summary>The known name that <paramref name="typed"/> spells. Otherwise reports it, and gives the nearest name, if any, to carry on with.</summary>
    public string? Resolve(Scalar typed, IEnumerable<string> known, string what, string where = "")
    {
        if (Names.Find(typed.Text, known) is { } name)
        {
            return name;
        }

        Add(typed, $"unknown {what} {Names.Quote(typed.Text)}{(where.Length > 0 ? " " : "")}{where}; {Names.Suggest(typed.Text, known)}");
        return Names.Nearest(typed.Text, known);
    }

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            throw Refusal();
        }
    }

    private InputException Refusal(params string[] closing) => new(string.Join('\n', found
        .OrderBy(mistake => (mistake.Key.Place.Line, mistake.Key.Place.Column))
        .Select(mistake => Format(path, mistake.Key.Place, mistake.Key.Message) + (mistake.Value is { } name ? $" (with the profile {Names.Quote(name)})" : ""))
        .Concat(closing)));
}
