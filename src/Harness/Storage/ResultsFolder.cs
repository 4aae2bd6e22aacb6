using System.Globalization;
using Slog.Harness.Running;

namespace Slog.Harness.Storage;

/// <summary>Where a study's results lie: <c>OUT/results/NAME</c>.</summary>
internal sealed class ResultsFolder(string outFolder, string study)
{
    private const string LogExtension = ".log";

    public string Root { get; } = Path.Combine(outFolder, "results", study);

    public string Store => PathOf("store");

    public string Locks => PathOf("locks");

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Each shard has its own, since NFS cannot append from two machines.</summary>
    public string Log(Shard? shard) => PathOf((shard is null ? "slog" : $"shard-{shard.Index}-of-{shard.Count}") + LogExtension);

    /// <summary>Moves the store and its tables to a folder of their own, and gives that folder; null if nothing is stored.</summary>
    public string? SetAside()
    {
        if (!Directory.Exists(Store))
        {
            return null;
        }

        var name = PathOf(Path.Combine("set-aside", DateTime.UtcNow.ToString("yyyy-MM-dd'T'HHmmss'Z'", CultureInfo.InvariantCulture)));
        var target = Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? name : $"{name}-{n}").First(path => !Path.Exists(path));
        Directory.CreateDirectory(target);
        Directory.Move(Store, Path.Combine(target, Path.GetFileName(Store)));
        foreach (var file in Directory.GetFiles(Root).Where(file => Path.GetExtension(file) != LogExtension))
        {
            File.Move(file, Path.Combine(target, Path.GetFileName(file)));
        }

        return target;
    }
}
