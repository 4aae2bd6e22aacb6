using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Harness.Specs;
using Slog.Harness.Storage;

namespace Slog.Harness.Application;

/// <summary>An optional study whose data is out of reach.</summary>
internal sealed record SkippedStudy(Study Study, string Reason)
{
    public override string ToString() => $"{Study.Name}: skipped. {Reason}";
}

/// <summary>What studies are loaded for. It decides which version of a method their plans take, where the store has runs of another.</summary>
internal enum Purpose
{
    Running,
    Drawing,
    StartingAfresh,
}

/// <summary>The studies that a command names, all checked before anything runs.</summary>
internal sealed record Studies(IReadOnlyList<StudyPlan> Plans, IReadOnlyList<SkippedStudy> Skipped)
{
    private static readonly string[] Extensions = [".yaml", ".yml"];

    /// <exception cref="InputException">With the mistakes of all the specs.</exception>
    public static Studies Load(IEnumerable<string> specs, StudyOptions options, IEvents events, Purpose purpose = Purpose.Running)
    {
        var (plans, skipped, mistakes) = (new List<StudyPlan>(), new List<SkippedStudy>(), new List<string>());
        if (options.Out.Length == 0 || File.Exists(options.Out))
        {
            mistakes.Add($"--out must be a folder, not '{options.Out}'");
        }

        var files = Each(specs.Select(BundledSpecs.Resolve), FilesOf, mistakes).SelectMany(found => found).DistinctBy(Path.GetFullPath).ToList();
        mistakes.AddRange(files.GroupBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase).Where(same => same.Count() > 1)
            .Select(same => $"{string.Join(" and ", same)} would share the folder results/{same.Key}; rename one"));

        var studies = Each(files, file => SpecReader.Read(file, Catalogs.Vocabulary, options.Profile, options.Replicates), mistakes);
        plans.AddRange(Each(studies, study => PlanOrSkip(study, skipped), mistakes).OfType<StudyPlan>());
        if (mistakes.Count > 0)
        {
            throw new InputException(string.Join('\n', mistakes.Distinct()));
        }

        foreach (var notice in studies.SelectMany(study => study.Notices).Concat(plans.SelectMany(plan => plan.DataCells).SelectMany(DataSet.Notices)).Distinct())
        {
            events.Notice(notice);
        }

        return new(purpose == Purpose.StartingAfresh ? plans : plans.ConvertAll(plan => WithStoredVersions(plan, purpose, options.Out, events)), skipped);
    }

    private static StudyPlan WithStoredVersions(StudyPlan plan, Purpose purpose, string outFolder, IEvents events)
    {
        var folder = new ResultsFolder(outFolder, plan.Study.Name);
        var (revised, notices) = purpose == Purpose.Drawing ? Revisions.ForDrawing(plan, folder) : Revisions.ForRunning(plan, folder);
        notices.ToList().ForEach(events.Notice);
        return revised;
    }

    private static List<TResult> Each<T, TResult>(IEnumerable<T> items, Func<T, TResult> make, List<string> mistakes)
    {
        var results = new List<TResult>();
        foreach (var item in items)
        {
            try
            {
                results.Add(make(item));
            }
            catch (InputException mistake)
            {
                mistakes.Add(mistake.Message);
            }
        }

        return results;
    }

    private static string[] FilesOf(string spec)
    {
        if (!Directory.Exists(spec))
        {
            return File.Exists(spec) ? [spec]
                : spec.StartsWith('-') ? throw new InputException($"unknown option '{spec}'; --help lists the options")
                : throw new InputException($"'{spec}': no such file or folder" + string.Concat(
                    Extensions.Select(extension => spec + extension).Where(File.Exists).Concat(BundledSpecs.Behind(spec)).Take(1).Select(file => $"; did you mean '{file}'?")));
        }

        // Editors and file managers leave hidden files with a spec's extension.
        string[] files = [.. Directory.GetFiles(spec)
            .Where(file => Extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase) && !Path.GetFileName(file).StartsWith('.'))
            .Order(StringComparer.Ordinal)];
        return files.Length > 0 ? files : throw new InputException($"'{spec}': this folder holds no .yaml or .yml file (folders inside it are not searched)");
    }

    private static StudyPlan? PlanOrSkip(Study study, List<SkippedStudy> skipped)
    {
        try
        {
            return StudyPlan.Of(study);
        }
        catch (DataUnavailableException missing) when (study.IsOptional)
        {
            skipped.Add(new(study, missing.Message));
            return null;
        }
    }
}
