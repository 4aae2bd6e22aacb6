using System.Collections.Concurrent;
using System.Diagnostics;

namespace Slog.Harness.Running;

/// <summary>A stretch of whole replicates of one study, which is collected once they have all finished.</summary>
internal sealed class Turn(IStudyWork study)
{
    public IStudyWork Study => study;

    /// <summary>Its unfinished data sets, and one more while it may still get others.</summary>
    public int Outstanding { get; set; } = 1;
}

/// <summary>
/// The order of work. Studies take turns of whole replicates, so that a batch cut short has all its figures,
/// with fewer replicates. Within a replicate the longest data sets go first, so that no core idles long at the end.
/// </summary>
internal sealed class Turns(IEnumerable<IStudyWork> studies, TimeSpan length)
{
    // Sorting needs the plans in memory, so a huge replicate is sorted in pieces.
    private const int MostRunsSorted = 20_000;

    /// <summary>The studies whose turn has finished, and any that ask to be collected sooner.</summary>
    public ConcurrentQueue<IStudyWork> ToCollect { get; } = new();

    public IEnumerable<(Turn Turn, DataSetWork Work)> DataSets()
    {
        var waiting = new Queue<(IStudyWork Study, IEnumerator<List<DataSetWork>> Replicates)>(
            studies.Select(study => (study, Replicates(study).GetEnumerator())));
        while (waiting.TryDequeue(out var next))
        {
            var turn = new Turn(next.Study);
            var clock = Stopwatch.StartNew();
            while (next.Replicates.MoveNext())
            {
                foreach (var work in LongestFirst(next.Replicates.Current, next.Study.Costs))
                {
                    turn.Outstanding++;
                    yield return (turn, work);
                }

                if (clock.Elapsed >= length)
                {
                    waiting.Enqueue(next);
                    break;
                }
            }

            Release(turn);
        }
    }

    /// <summary>Says that one of the turn's data sets has finished.</summary>
    public void Release(Turn turn)
    {
        if (--turn.Outstanding == 0)
        {
            ToCollect.Enqueue(turn.Study);
        }
    }

    // In whole seconds, so that quick data sets keep the plan's order, in which the store is read fastest.
    private static IEnumerable<DataSetWork> LongestFirst(List<DataSetWork> replicate, CellCosts costs) =>
        replicate.Count == 1 ? replicate : replicate.OrderByDescending(work => Math.Floor(work.Runs.Sum(run => costs.Expected(run.Run.Cell) ?? 0)));

    private static IEnumerable<List<DataSetWork>> Replicates(IStudyWork study)
    {
        var (replicate, runs) = (new List<DataSetWork>(), 0);
        foreach (var work in study.Pending())
        {
            if (replicate.Count > 0 && (replicate[0].Plan.Replicate != work.Plan.Replicate || runs >= MostRunsSorted))
            {
                yield return replicate;
                (replicate, runs) = ([], 0);
            }

            replicate.Add(work);
            runs += work.Problems.Sum(problem => problem.Runs.Count);
        }

        yield return replicate;
    }
}
