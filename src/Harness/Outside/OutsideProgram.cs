using System.Collections.Concurrent;
using System.Security.Cryptography;
using Slog.Solvers.Running;

namespace Slog.Harness.Outside;

/// <summary>A script as it was when a study was planned, with its idle children. There are never more children than runs at one time.</summary>
internal sealed class OutsideProgram
{
    private const double StartSeconds = 60;

    private static readonly ConcurrentDictionary<(string Script, string? Command, string? Content), OutsideProgram> Known = [];

    private readonly string script;
    private readonly ConcurrentStack<Session> idle = [];
    private readonly Lazy<(string[] Command, string? Version, string? Fault)> found;

    private OutsideProgram(string script, string? command, string? content)
    {
        this.script = script;
        Content = content;
        found = new(() => Find(command));
    }

    /// <summary>A hash of the script, or null if it cannot be read.</summary>
    public string? Content { get; }

    /// <summary>What the script says when it starts, or null if it does not start.</summary>
    public string? Version => found.Value.Version;

    /// <param name="script">A full path.</param>
    /// <param name="command">The words that come before it; without any, its extension decides.</param>
    public static OutsideProgram Of(string script, string? command = null) =>
        Known.GetOrAdd((script, command, Hash(script)), key => new(key.Script, key.Command, key.Content));

    /// <exception cref="OutsideException">The program is missing, ended or broke the protocol.</exception>
    public SolveOutcome Solve(SolveRequest request, string arguments, CancellationToken cancellation)
    {
        var session = Take(cancellation);
        try
        {
            var outcome = session.Solve(request.Problem, arguments, request.Limits, cancellation);
            idle.Push(session);
            return outcome;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    private static string? Hash(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return Convert.ToHexStringLower(SHA256.HashData(file), 0, 8);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private Session Take(CancellationToken cancellation)
    {
        var (command, version, fault) = found.Value;
        if (fault is not null)
        {
            throw new OutsideException(fault);
        }

        while (idle.TryPop(out var waiting))
        {
            if (waiting.IsAlive)
            {
                return waiting;
            }

            waiting.Dispose();
        }

        // The ids of the runs hold the version and the content that planning saw.
        var session = Start(command, cancellation) ?? throw new OutsideException(Silence());
        if (session.Version != version || Hash(script) != Content)
        {
            session.Dispose();
            throw new OutsideException("has changed since the study was planned; run the study again");
        }

        return session;
    }

    private (string[], string?, string?) Find(string? given)
    {
        if (Content is null)
        {
            return ([], null, $"is missing: there is no readable file '{script}'");
        }

        var interpreter = given is null ? Interpreter.For(script) : null;
        IEnumerable<string[]> commands = given is not null ? [[.. Words(given), script]] : interpreter?.Candidates().Select(program => new[] { program, script }) ?? [[script]];
        string? fault = null;
        foreach (var command in commands)
        {
            try
            {
                if (Start(command, CancellationToken.None) is not { } session)
                {
                    return ([], null, Silence());
                }

                idle.Push(session);
                return (command, session.Version, null);
            }
            catch (OutsideException error)
            {
                // Where several interpreters fail, one that lacks a module says the least about the script.
                fault = fault is null || fault.Contains("ModuleNotFoundError", StringComparison.Ordinal) ? error.Message : fault;
            }
        }

        return ([], null, interpreter is null ? fault : $"{fault} (${interpreter.Variable} chooses the program that runs it)");
    }

    private static IEnumerable<string> Words(string command) => command.Split('"')
        .SelectMany((part, i) => i % 2 == 1 ? [part] : part.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static string Silence() => $"did not print 'ready VERSION' within {StartSeconds} s; flush standard output after each line";

    private Session? Start(string[] command, CancellationToken cancellation)
    {
        var child = new ChildProcess(command, Path.GetDirectoryName(script)!);
        Session? session = null;
        try
        {
            return session = child.ReadLine(Protocol.LongestReply(0), StartSeconds, cancellation) is { } line ? new(child, Protocol.ReadVersion(line)) : null;
        }
        finally
        {
            if (session is null)
            {
                child.Dispose();
            }
        }
    }
}
