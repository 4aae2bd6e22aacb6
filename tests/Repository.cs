namespace Slog.Tests;

/// <summary>Where tests find the checkout, their fixtures and the public data sets.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A public data set, which is never committed: it lies in <c>$SLOG_DATA_DIR</c>.</summary>
    public static string DataFile(string name)
    {
        var folder = Environment.GetEnvironmentVariable("SLOG_DATA_DIR") ?? "../shared/data";
        var path = PathOf(Path.Combine(folder, name));
        Require(File.Exists(path), $"{name} is not in SLOG_DATA_DIR");
        return path;
    }

    /// <summary>Skips the test when something optional is missing, but fails it in CI.</summary>
    public static void Require(bool present, string whatIsMissing)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CI") is null, whatIsMissing);
        Skip.IfNot(present, whatIsMissing);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Slog.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run from inside the checkout.");
        }

        return folder.FullName;
    }
}
