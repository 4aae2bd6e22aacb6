using System.Globalization;

namespace Slog.Harness.Planning;

/// <summary>The hash of all that determines a run's result, shown as 32 hexadecimal digits.</summary>
internal readonly record struct RunId(UInt128 Bits)
{
    /// <summary>The seed of the solver's own random stream.</summary>
    public ulong Seed => (ulong)Bits;

    public override string ToString() => Bits.ToString("x32", CultureInfo.InvariantCulture);
}
