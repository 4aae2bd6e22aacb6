using Slog.Harness.Running;
using Slog.Harness.Specs;
using Slog.Harness.Storage;

namespace Slog.Harness.Tests.Storage;

public sealed class StudyLockTests
{
    [Theory]
    [InlineData(0, 0, 0, 0, false)]
    [InlineData(0, 0, 1, 3, false)]
    [InlineData(1, 3, 0, 0, false)]
    [InlineData(1, 3, 1, 3, false)]
    [InlineData(1, 3, 2, 13, false)]
    [InlineData(1, 3, 2, 3, true)]
    public void Only_different_shards_of_one_split_run_together(int firstIndex, int firstCount, int secondIndex, int secondCount, bool together)
    {
        using var temporary = new TemporaryFolder();
        StudyLock Take(int index, int count) => StudyLock.ForRunning(new(temporary.Root, "study"), count == 0 ? null : new Shard(index, count));

        using (Take(firstIndex, firstCount))
        {
            Assert.Equal(together ? null : typeof(InputException), Record.Exception(() => Take(secondIndex, secondCount).Dispose())?.GetType());
        }

        Take(secondIndex, secondCount).Dispose();
    }
}
