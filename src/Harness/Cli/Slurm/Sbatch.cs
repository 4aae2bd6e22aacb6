using System.ComponentModel;
using System.Diagnostics;
using Slog.Harness.Specs;

namespace Slog.Harness.Cli.Slurm;

/// <summary>Calls sbatch, whose own messages go straight to standard error.</summary>
internal static class Sbatch
{
    /// <summary>Gives the job's id.</summary>
    public static string Submit(string[] arguments)
    {
        // With --wait, the status is the job's and not the submission's, so the id is what shows success.
        var (status, output) = Call(arguments);
        var id = output.Split('\n').Select(line => line.Split(';')[0].Trim()).LastOrDefault(line => line.Length > 0 && line.All(char.IsAsciiDigit));
        return id ?? throw Refusal(status);
    }

    /// <summary>Asks whether Slurm would take a job, without sending it.</summary>
    public static void Check(string[] arguments)
    {
        if (Call(["--test-only", .. arguments]).Status is not 0 and var status)
        {
            throw Refusal(status);
        }
    }

    private static InputException Refusal(int status) => new($"slog submit: sbatch sent no job, and ended with status {status}; --dry-run shows how it is called");

    private static (int Status, string Output) Call(string[] arguments)
    {
        try
        {
            using var sbatch = Process.Start(new ProcessStartInfo("sbatch", arguments) { RedirectStandardOutput = true })!;
            var output = sbatch.StandardOutput.ReadToEnd();
            sbatch.WaitForExit();
            return (sbatch.ExitCode, output);
        }
        catch (Win32Exception)
        {
            throw new InputException("slog submit: 'sbatch' is not on the PATH; submit from a login node of a Slurm cluster, or use 'slog run'");
        }
    }
}
