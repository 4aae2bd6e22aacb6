using System.Diagnostics;
using System.Text;

namespace Slog.Harness.Tests;

/// <summary>How a process ended, and what it wrote.</summary>
internal sealed record ProcessResult(int Status, string Output, string Error)
{
    /// <summary>Fails, showing the messages, unless the process ended with this status and without a stack trace.</summary>
    public ProcessResult Expect(int status)
    {
        Assert.True(Status == status, $"Exit status {Status}, not {status}.\n{Output}\n{Error}");
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.DoesNotContain("internal error", Error, StringComparison.Ordinal);
        return this;
    }
}

/// <summary>The real <c>slog</c> program, as a child process.</summary>
internal sealed class SlogProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public SlogProcess(ProcessStartInfo start)
    {
        process = Process.Start(start)!;
        process.StandardInput.Close();
        output = process.StandardOutput.ReadToEndAsync();
        error = process.StandardError.ReadToEndAsync();
    }

    /// <summary>The words that start slog.</summary>
    public static string[] Program { get; } =
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "slog.dll")];

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    /// <summary>Runs slog in a folder and waits for it.</summary>
    public static ProcessResult Run(string folder, params string[] arguments) => Run(Command(folder, [.. Program, .. arguments]));

    public static ProcessResult Run(ProcessStartInfo start)
    {
        using var slog = new SlogProcess(start);
        return slog.Wait();
    }

    public static SlogProcess Start(string folder, params string[] arguments) => new(Command(folder, [.. Program, .. arguments]));

    /// <summary>Any command, for tests that wrap <see cref="Program"/> or set its environment.</summary>
    public static ProcessStartInfo Command(string folder, params string[] words) => new(words[0], words[1..])
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        StandardErrorEncoding = Encoding.UTF8,
        Environment = { ["SLOG_OFFLINE"] = "1" },
    };

    public ProcessResult Wait()
    {
        Assert.True(process.WaitForExit(Patience), "slog did not end.");
        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>As <c>kill -9</c> does.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        if (!process.HasExited)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        process.Dispose();
    }
}
