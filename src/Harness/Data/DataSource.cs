using Slog.Harness.Specs;
using Slog.Solvers.Options;

namespace Slog.Harness.Data;

/// <summary>A generator, or the reader of data files: its declaration, and how it makes a data set.</summary>
internal abstract class DataSource : DataDeclaration
{
    /// <summary>Makes the data from the settings and the seeds alone. Many threads call this at once.</summary>
    /// <param name="settings">Free of faults.</param>
    /// <param name="seed">Differs between replicates.</param>
    /// <param name="fixedSeed">The same for all replicates.</param>
    public abstract RawData Make(Settings settings, ulong seed, ulong fixedSeed);

    /// <summary>What was assumed or left out in reading files, which the user should hear once.</summary>
    public virtual IReadOnlyList<string> Notices(Settings settings) => [];

    /// <summary>Refuses mistakes that showed only once the file was read.</summary>
    protected static void Refuse(FileName file, IEnumerable<SettingsFault> faults)
    {
        if (string.Join('\n', faults.Select(fault => $"{file}: {fault.Message}")) is { Length: > 0 } message)
        {
            throw new InputException(message);
        }
    }
}
