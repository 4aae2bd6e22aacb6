namespace Slog.Solvers.Kernels;

/// <summary>A vector of doubles of some width. Kernels are written once against this, and compiled for each.</summary>
internal unsafe interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T Load(double* source);

    static abstract void Store(double* destination, T value);

    static abstract T All(double value);

    /// <summary>One lane's value in every lane.</summary>
    static abstract T Spread(T value, int lane);

    static abstract double First(T value);

    /// <summary>sum + a·b, fused where the processor can.</summary>
    static abstract T AddProduct(T sum, T a, T b);

    /// <summary>The processor's own minimum: unspecified for NaN.</summary>
    static abstract T Min(T a, T b);

    /// <summary>The processor's own maximum: unspecified for NaN.</summary>
    static abstract T Max(T a, T b);

    static abstract double Sum(T value);

    /// <summary>A bit for each lane that is not zero.</summary>
    static abstract uint NonzeroLanes(T value);
}
