using Slog.Harness.Specs;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Application;

/// <summary>The specs that the tool carries, under names such as <c>paper</c> and <c>paper/fig1-iterations</c>.</summary>
internal static class BundledSpecs
{
    private static readonly string Root = Path.Combine(AppContext.BaseDirectory, "experiments");

    /// <summary>The path as typed if something is there, else the bundled spec or folder of that name, else the path as typed.</summary>
    public static string Resolve(string typed) => Path.Exists(typed) ? typed : Find(typed) ?? typed;

    /// <summary>The bundled name for a path that only a checkout has, such as <c>experiments/paper</c>.</summary>
    public static IEnumerable<string> Behind(string typed) => All().Keys.Where(name => NameOf(typed) == $"experiments/{name}");

    /// <exception cref="InputException">The tool carries no such spec.</exception>
    public static string FileNamed(string typed) => Find(typed) is { } path && File.Exists(path)
        ? path
        : throw new InputException($"slog carries no spec {Names.Quote(typed)}; {Names.Suggest(typed, All().Where(entry => File.Exists(entry.Value)).Select(entry => entry.Key))}");

    private static string? Find(string typed) => All().GetValueOrDefault(NameOf(typed));

    private static string NameOf(string path) => (path.EndsWith(".yaml", StringComparison.Ordinal) ? path[..^".yaml".Length] : path).Replace('\\', '/').TrimEnd('/');

    private static SortedDictionary<string, string> All() => new(
        (Directory.Exists(Root) ? Directory.GetDirectories(Root) : [])
            .SelectMany(folder => Directory.GetFiles(folder, "*.yaml").Prepend(folder))
            .ToDictionary(path => NameOf(Path.GetRelativePath(Root, path))),
        StringComparer.Ordinal);
}
