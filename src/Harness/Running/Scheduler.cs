using System.Runtime.ExceptionServices;

namespace Slog.Harness.Running;

/// <summary>Keeps one thread per job busy with single-threaded steps.</summary>
internal sealed class Scheduler
{
    private const int StackBytes = 16 << 20;

    // Solvers notice a cancellation at once. A thread that is making a large data set is left behind.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(150);

    private readonly object gate = new();
    private readonly WorkBoard board;
    private readonly CancellationTokenSource stop;
    private ExceptionDispatchInfo? failure;

    private Scheduler(WorkBoard board, CancellationTokenSource stop)
    {
        this.board = board;
        this.stop = stop;
    }

    /// <summary>Returns when all is done, or soon after a cancellation. Throws what a study threw on taking a result.</summary>
    public static void Run(Turns turns, Capacity capacity, CancellationToken cancellation)
    {
        // Not disposed, since a thread left behind may still look at it.
        var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var scheduler = new Scheduler(new(turns, capacity, stop.Token), stop);
        var workers = Task.WhenAll(Enumerable.Range(0, capacity.Jobs).Select(_ => scheduler.StartWorker()));
        try
        {
            workers.Wait(stop.Token);
        }
        catch (OperationCanceledException)
        {
            workers.Wait(Grace, CancellationToken.None);
        }

        scheduler.failure?.Throw();
    }

    private Task StartWorker()
    {
        var ended = new TaskCompletionSource();
        new Thread(() => Work(ended), StackBytes) { IsBackground = true, Name = "slog worker" }.Start();
        return ended.Task;
    }

    private void Work(TaskCompletionSource ended)
    {
        try
        {
            for (var assignment = Next(null); assignment is not null; assignment = Next(assignment))
            {
                assignment.Do();
            }
        }
        catch (Exception error)
        {
            if (!stop.IsCancellationRequested)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }

        lock (gate)
        {
            Monitor.PulseAll(gate);
        }

        ended.SetResult();
    }

    private Assignment? Next(Assignment? done)
    {
        lock (gate)
        {
            done?.Settle();
            while (!stop.IsCancellationRequested)
            {
                if (board.Take() is { } assignment)
                {
                    // There may be more; whoever wakes passes the word on.
                    Monitor.Pulse(gate);
                    return assignment;
                }

                if (board.IsFinished)
                {
                    break;
                }

                Monitor.Wait(gate);
            }

            return null;
        }
    }
}
