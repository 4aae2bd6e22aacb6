namespace Slog.Harness.Data;

/// <summary>The stated limits on the size of data. Each is checked before the memory is taken.</summary>
internal static class DataLimits
{
    public const int Rows = 100_000_000;
    public const int Columns = 2_000_000;

    /// <summary>n × p of a simulated problem.</summary>
    public const long SimulatedValues = 1_000_000_000;

    /// <summary>Rows × columns of a file.</summary>
    public const long TableValues = 250_000_000;

    /// <summary>The largest number in a file. Squares of products of two such numbers still fit a double.</summary>
    public const double Magnitude = 1e75;

    public const long FileBytes = 4L << 30;
    public const long UnpackedBytes = 1L << 30;

    /// <summary>How many times its own size a compressed file may unpack to, beyond <see cref="UnpackedAllowance"/>.</summary>
    public const int UnpackedRatio = 500;
    public const long UnpackedAllowance = 32L << 20;

    /// <summary>How deeply the objects in an R file may nest.</summary>
    public const int Nesting = 200;
}
