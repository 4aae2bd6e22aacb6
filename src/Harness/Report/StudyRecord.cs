using System.Text.Json;
using Slog.Harness.Figures.Tables;
using Slog.Harness.Storage;

namespace Slog.Harness.Report;

/// <summary>A figure or a table of the page. One that had no runs has no files.</summary>
internal sealed record ExhibitRecord(string Name, string? Title, string Note, IReadOnlyList<string> Files, float Width = 0, TextTable? Table = null);

/// <summary>One fact about a study's runs, such as their processor.</summary>
internal sealed record Fact(string Name, string Value);

/// <summary>All that the page shows of one study. It is kept beside the figures, so that the page also covers studies drawn earlier.</summary>
internal sealed record StudyRecord(string Name, string Title, string Spec)
{
    public const string FileName = "study.json";

    private const int CurrentFormat = 1;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public int FormatVersion { get; init; } = CurrentFormat;

    public string? Profile { get; init; }

    /// <summary>Why the study was not run, if it was not.</summary>
    public string? Skipped { get; init; }

    /// <summary>What a reader must know before trusting it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Fact> Facts { get; init; } = [];

    public IReadOnlyList<ExhibitRecord> Exhibits { get; init; } = [];

    public IReadOnlyList<VerdictRecord> Verdicts { get; init; } = [];

    public static string ProfileWarning(string profile) => profile == "quick"
        ? "Quick profile: smaller problems or fewer replicates than the full study, so its numbers and verdicts are a preview."
        : $"Profile {profile}: not the spec as written.";

    /// <summary>Null if the folder has no record that this version can read; drawing the study writes a new one.</summary>
    public static StudyRecord? Read(string folder)
    {
        try
        {
            return JsonSerializer.Deserialize<StudyRecord>(File.ReadAllBytes(Path.Combine(folder, FileName)), Json) is { FormatVersion: CurrentFormat } record
                ? record with { Name = Path.GetFileName(folder) }
                : null;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return null;
        }
    }

    public IEnumerable<string> AllWarnings() => new[]
    {
        Skipped is null ? null : $"Skipped{(Facts.Count > 0 ? " in the last batch, so these are earlier results" : "")}: {Skipped}",
        Profile is null ? null : ProfileWarning(Profile),
    }.OfType<string>().Concat(Warnings);

    /// <summary>Of one of its files, from a page beside its folder.</summary>
    public string Address(string file) => $"{Uri.EscapeDataString(Name)}/{Uri.EscapeDataString(file)}";

    public void Write(string folder) => AtomicFile.WriteBytes(Path.Combine(folder, FileName), JsonSerializer.SerializeToUtf8Bytes(this, Json));
}
