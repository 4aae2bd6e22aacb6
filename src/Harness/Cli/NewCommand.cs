using System.CommandLine;
using System.Text;
using Slog.Harness.Specs;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Cli;

/// <summary><c>slog new</c>.</summary>
internal static class NewCommand
{
    private const string SchemaPrefix = "# yaml-language-server: $schema=";

    public static Command Create()
    {
        var name = new Argument<string>("NAME") { Description = "The study's name, which may start with a folder. The spec is NAME.yaml." };
        var from = new Option<string>("--from") { HelpName = "SPEC", Description = "Start from a copy of a spec that comes with slog, such as paper/fig1-iterations." };
        var command = new Command("new", "Write a commented spec that runs as it is.") { name, from };
        command.SetAction(parsed => Write(parsed.GetRequiredValue(name), parsed.GetValue(from)));
        return command;
    }

    private static void Write(string name, string? from)
    {
        var path = Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml" ? name : $"{name}.yaml";
        if (!SpecReader.CanNameStudy(path))
        {
            throw new InputException($"slog new: {Names.Quote(name)} cannot name a study; try 'slog new my-study'");
        }

        if (Path.Exists(path))
        {
            throw new InputException($"slog new: '{path}' is there already, and was left as it is; choose another name");
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var lines = (from is null ? Template() : File.ReadAllText(BundledSpecs.FileNamed(from))).Split('\n').Where(line => !line.StartsWith(SchemaPrefix, StringComparison.Ordinal));
        Directory.CreateDirectory(folder);
        using (var file = new FileStream(path, FileMode.CreateNew))
        {
            file.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(SchemaLine(folder)))));
        }

        Messages.Print(path);
        Messages.Say($"Edit it, then: slog run {(path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path)}");
    }

    private static string Template()
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream("new-study.yaml")!);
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

        return $"# For completion in an editor, run 'slog schema > {SpecSchema.FileName}' here before 'slog new'.";
    }
}
