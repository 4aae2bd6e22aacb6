using System.Runtime.Intrinsics;

namespace Slog.Solvers.Kernels;

/// <summary>
/// The kernels at one vector width; each file of this folder declares and implements one of them.
/// They check no bounds, take no aliased arguments, and round differently at each width.
/// </summary>
internal abstract partial class Simd
{
    /// <summary>The widest vectors that this processor runs at full speed.</summary>
    public static int Bits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    public static Simd Widest { get; } = Of(Bits);

    public static Simd Of(int bits) => bits switch
    {
        512 => new Simd<Lanes512>(),
        256 => new Simd<Lanes256>(),
        _ => new Simd<Lanes128>(),
    };
}

internal sealed partial class Simd<T> : Simd
    where T : struct, ILanes<T>;
