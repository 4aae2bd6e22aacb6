using Slog.Harness.Running;
using Slog.Harness.Specs;

namespace Slog.Harness.Cli.Batches;

/// <summary>One <c>slog run</c>, from taking the locks to the closing summary.</summary>
internal sealed class Batch(SpecOptions options, Capacity capacity, Shard? shard, bool fresh) : IDisposable
{
    // Drawing after each turn takes a second or two, which is small beside this.
    private static readonly TimeSpan TurnLength = TimeSpan.FromMinutes(3);

    private readonly List<StudyRun> runs = [];

    public int Run(Studies studies)
    {
        foreach (var plan in studies.Plans)
        {
            runs.Add(new(plan, options.Out, shard, fresh));
        }

        if (MemoryShortage.Of(runs.Select(run => run.Stored), capacity) is { } shortage)
        {
            throw new InputException(shortage);
        }

        runs.ForEach(run => run.Begin(capacity));

        var interruption = Interruption.Defer();
        var failure = Work(interruption);
        var isInterrupted = interruption.IsCancellationRequested;
        runs.ForEach(run => run.End());
        var status = Close(studies, failure, unfinished: isInterrupted || failure is not null);
        return isInterrupted ? ExitStatus.Interrupted : status;
    }

    public void Dispose() => runs.ForEach(run => run.Dispose());

    private int Close(Studies studies, IOException? failure, bool unfinished)
    {
        var status = failure is null ? ExitStatus.Done : CommandLine.Explain(failure);
        foreach (var run in runs)
        {
            ClosingSummary.Print(run.Plan.Study, run.Outcome, options, shard);
            status = Math.Max(status, StatusOf(run, explains: failure is null));
        }

        ClosingSummary.PrintEnd(studies.Skipped, options, draws: shard is null && failure is null);
        if (shard is not null && !unfinished)
        {
            Messages.Say($"Shard {shard} has ended. 'slog plot' collects and draws what the shards have stored.");
        }

        if (unfinished && (failure is null || fresh))
        {
            Messages.Say($"{(failure is null ? "Interrupted. " : "")}Every finished run is stored, and the same command{(fresh ? " without --fresh" : "")} carries on.");
        }

        return status;
    }

    // Tables that could not be written on a disk known to be full need no second message.
    private static int StatusOf(StudyRun run, bool explains) =>
        run.Failure is { } error && explains ? CommandLine.Explain(error)
        : run.Outcome.Census.Failed > 0 ? ExitStatus.Failed
        : ExitStatus.Done;

    private IOException? Work(CancellationToken interruption)
    {
        var turns = new Turns(runs, TurnLength);

        // Drawing for the first time mostly compiles the code that draws. Done early, it leaves Ctrl-C little to do.
        var hasDrawn = 0;
        runs.ForEach(run => run.OnRow = () =>
        {
            if (run.IsQuickToDraw && Interlocked.Exchange(ref hasDrawn, 1) == 0)
            {
                turns.ToCollect.Enqueue(run);
            }
        });

        var work = Task.Factory.StartNew(() => Scheduler.Run(turns, capacity, interruption), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        ProgressDisplay.ShowUntil(work, new(runs, capacity.Jobs));
        try
        {
            work.GetAwaiter().GetResult();
            return null;
        }
        catch (IOException error)
        {
            return error;
        }
    }
}
