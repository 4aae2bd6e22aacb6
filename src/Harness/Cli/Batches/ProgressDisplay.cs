using Spectre.Console;

namespace Slog.Harness.Cli.Batches;

/// <summary>A bar on a terminal, and plain lines anywhere else.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan FirstLine = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(1);

    private static bool IsTerminal => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static void ShowUntil(Task work, BatchProgress progress)
    {
        Messages.Say(progress.Opening);
        if (progress.Total == 0 || HasEnded(work))
        {
            return;
        }

        try
        {
            (IsTerminal ? (Action<Task, BatchProgress>)ShowBar : ShowLines)(work, progress);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The terminal has gone, and the work goes on without it.
        }
    }

    private static bool HasEnded(Task work) => Task.WaitAny([work], Refresh) == 0;

    private static void ShowLines(Task work, BatchProgress progress)
    {
        var next = FirstLine;
        do
        {
            progress.News().ToList().ForEach(Messages.Say);
            if (progress.Elapsed >= next)
            {
                Messages.Say($"{progress.Counts}; {progress.Times}");
                next = progress.Elapsed + (next < LongestSilence ? next : LongestSilence);
            }
        }
        while (!HasEnded(work));
    }

    private static void ShowBar(Task work, BatchProgress progress)
    {
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        console.Progress().AutoRefresh(false).AutoClear(true).Columns(new ProgressBarColumn { Width = 20 }, new TaskDescriptionColumn()).Start(context =>
        {
            var bar = context.AddTask("runs", maxValue: progress.Total);
            do
            {
                progress.News().ToList().ForEach(console.WriteLine);
                bar.Value = progress.Made;
                bar.Description = $"{progress.Counts}; {progress.Times}";
                context.Refresh();
            }
            while (!HasEnded(work));
        });
    }
}
