using Slog.Harness.Application.Batches;

namespace Slog.Harness.Tests.Application;

public sealed class TimeLeftTests
{
    [Fact]
    public void Timed_cells_are_shared_among_the_jobs() => Assert.Equal("about 30 s left", BatchProgress.TimeLeft([(40, 0, 1), (20, 0, 5), (0, 0, null)], 2));

    [Fact]
    public void A_studys_timed_cells_stand_in_for_its_others() => Assert.Equal("perhaps 35 s left", BatchProgress.TimeLeft([(40, 10, 3)], 2));

    [Fact]
    public void A_study_that_has_not_begun_is_counted_and_not_guessed_at()
    {
        Assert.Equal("about 20 s left, plus 2 studies not yet timed", BatchProgress.TimeLeft([(40, 0, 1), (0, 500, null), (0, 7, null)], 2));
        Assert.Equal("1 study not yet timed", BatchProgress.TimeLeft([(0, 0, 1), (0, 500, null)], 2));
    }
}
