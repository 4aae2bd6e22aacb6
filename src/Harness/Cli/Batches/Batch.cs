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

        RefuseWhatCannotFit();
        runs.ForEach(run => run.Begin(capacity));

        var interruption = Interruption.Defer();
        var failure = Work(interruption);
        var unfinished = failure is not null || interruption.IsCancellationRequested;
        runs.ForEach(run => run.End());

        var status = failure is null ? ExitStatus.Done : CommandLine.Explain(failure);
        foreach (var run in runs)
        {
            ClosingSummary.Print(run.Plan.Study, run.Outcome, options, shard);
            status = Math.Max(status, run.Failure is { } error && failure is null ? CommandLine.Explain(error) : run.Outcome.Census.Failed > 0 ? ExitStatus.Failed : ExitStatus.Done);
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

        return interruption.IsCancellationRequested ? ExitStatus.Interrupted : status;
    }

    public void Dispose() => runs.ForEach(run => run.Dispose());

    private void RefuseWhatCannotFit()
    {
        if (runs.Select(run => MemoryShortage.Of(run.Stored, capacity)).OfType<string>().ToList() is [_, ..] shortages)
        {
            throw new InputException(string.Join('\n', shortages));
        }
    }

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
