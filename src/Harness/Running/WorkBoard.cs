namespace Slog.Harness.Running;

/// <summary>Work for one core, and the book-keeping that follows it.</summary>
internal sealed record Assignment(Action Do, Action Settle);

/// <summary>
/// Decides what a free core does next, within the memory there is. A data set is opened only when the open ones
/// have nothing ready, so few are held at once. Its caller holds a lock for everything but <see cref="Assignment.Do"/>.
/// </summary>
internal sealed class WorkBoard(Turns turns, Capacity capacity, CancellationToken cancellation)
{
    private readonly IEnumerator<(Turn Turn, DataSetWork Work)> upcoming = turns.DataSets().GetEnumerator();
    private readonly List<OpenDataSet> open = [];
    private OpenDataSet? waitingForMemory;
    private bool isCollecting;
    private long stepsAdded;

    /// <summary>After <see cref="Take"/> gave nothing: whether it never will.</summary>
    public bool IsFinished => open.Count == 0 && !isCollecting;

    public Assignment? Take() => Collecting() ?? ReadyStep() ?? Opening() ?? Collecting();

    private Assignment? Collecting()
    {
        if (isCollecting || !turns.ToCollect.TryDequeue(out var study))
        {
            return null;
        }

        isCollecting = true;
        return new(study.Collect, () => isCollecting = false);
    }

    // An open data set keeps room for one run, so it can always go on.
    private Assignment? ReadyStep() =>
        open.Find(set => set.Ready.Count > 0 && (set.Running == 0 || Fits(set.Need.PerRun))) is { } found ? Assign(found) : null;

    private Assignment? Opening()
    {
        var set = waitingForMemory ?? NextDataSet();
        waitingForMemory = set is not null && open.Count > 0 && !Fits(set.Need.Least) ? set : null;
        if (set is null || waitingForMemory is not null)
        {
            return null;
        }

        open.Add(set);
        return Assign(set);
    }

    private OpenDataSet? NextDataSet()
    {
        if (!upcoming.MoveNext())
        {
            return null;
        }

        var (turn, work) = upcoming.Current;
        var set = new OpenDataSet(turn, MemoryNeed.Of(work));
        Add(set, new DataSetSteps(turn.Study, work, capacity.Jobs, cancellation).First);
        return set;
    }

    private bool Fits(long more) => open.Sum(set => set.Need.Held + (Math.Max(1, set.Running) * set.Need.PerRun)) + more <= capacity.Memory;

    private void Add(OpenDataSet set, Step step) => set.Ready.Enqueue(step, (-step.ExpectedSeconds, stepsAdded++));

    private Assignment Assign(OpenDataSet set)
    {
        var step = set.Ready.Dequeue();
        List<Step> following = [];
        set.Running++;
        return new(() => following = step.Do(), () =>
        {
            following.ForEach(next => Add(set, next));
            if (--set.Running == 0 && set.Ready.Count == 0)
            {
                open.Remove(set);
                turns.Release(set.Turn);
            }
        });
    }

    private sealed class OpenDataSet(Turn turn, MemoryNeed need)
    {
        public Turn Turn => turn;

        public MemoryNeed Need => need;

        public PriorityQueue<Step, (double, long)> Ready { get; } = new();

        public int Running { get; set; }
    }
}
