using System.Text;
using System.Text.RegularExpressions;
using Slog.Harness.Specs;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Application;

/// <summary>Starts a study from a commented spec, or from one that the tool carries.</summary>
internal static class NewSpec
{
    private const string SchemaPrefix = "# yaml-language-server: $schema=";

    /// <summary>Gives the path written.</summary>
    public static string Write(string name, string? from, bool comparesEstimators, IEvents events)
    {
        var path = Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml" ? name : $"{name}.yaml";
        if (!SpecReader.CanNameStudy(path))
        {
            throw new InputException($"slog new: {Names.Quote(name)} cannot name a study; try 'slog new my-study'");
        }

        if (from is not null && comparesEstimators)
        {
            throw new InputException("slog new: give --estimators or --from, not both; the specs under classics/ compare estimators");
        }

        if (Path.Exists(path))
        {
            throw new InputException($"slog new: '{path}' is there already, and was left as it is; choose another name");
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var source = from is null ? null : BundledSpecs.FileNamed(from);
        var text = source is null ? Template(comparesEstimators) : File.ReadAllText(source);
        var lines = text.Split('\n').Where(line => !line.StartsWith(SchemaPrefix, StringComparison.Ordinal));
        var copies = source is null ? [] : FilesToCopy(source, text, folder);
        Directory.CreateDirectory(folder);
        foreach (var (original, copy) in copies)
        {
            File.Copy(original, copy);
            events.Notice($"The spec uses {Path.GetFileName(copy)}, which is copied beside it.");
        }

        using (var file = new FileStream(path, FileMode.CreateNew))
        {
            file.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(SchemaLine(folder)))));
        }

        return path;
    }

    // A spec's tables and scripts lie beside it.
    private static List<(string Original, string Copy)> FilesToCopy(string spec, string text, string folder)
    {
        var files = Directory.GetFiles(Path.GetDirectoryName(spec)!)
            .Where(file => Path.GetExtension(file) != ".yaml" && Regex.IsMatch(text, $@"(?<![\w./-]){Regex.Escape(Path.GetFileName(file))}\b"))
            .Select(file => (Original: file, Copy: Path.Combine(folder, Path.GetFileName(file))))
            .Where(file => !File.Exists(file.Copy) || !File.ReadAllBytes(file.Copy).SequenceEqual(File.ReadAllBytes(file.Original)))
            .ToList();
        return files.Select(file => file.Copy).FirstOrDefault(Path.Exists) is { } taken
            ? throw new InputException($"slog new: that spec needs its own {Path.GetFileName(taken)}, and '{taken}' is another file; start the study in another folder")
            : files;
    }

    private static string Template(bool comparesEstimators)
    {
        using var reader = new StreamReader(typeof(NewSpec).Assembly.GetManifestResourceStream(comparesEstimators ? "new-estimator-study.yaml" : "new-study.yaml")!);
        return reader.ReadToEnd();
    }

    // Editors complain of a schema that is not there, so the line that names one is written only if there is one.
    private static string SchemaLine(string folder)
    {
        for (var above = new DirectoryInfo(folder); above is not null; above = above.Parent)
        {
            string[] places = [Path.Combine(above.FullName, SpecSchema.FileName), Path.Combine(above.FullName, "experiments", SpecSchema.FileName)];
            if (Array.Find(places, File.Exists) is { } schema)
            {
                return SchemaPrefix + Path.GetRelativePath(folder, schema).Replace('\\', '/');
            }
        }

        return $"# For completion in an editor, run 'slog schema > {SpecSchema.FileName}' here, and make this line: {SchemaPrefix}{SpecSchema.FileName}";
    }
}
