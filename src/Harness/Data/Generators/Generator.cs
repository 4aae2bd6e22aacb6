using System.Numerics.Tensors;
using Slog.Harness.Specs;
using Slog.Solvers.Kernels;
using Slog.Solvers.Options;
using Slog.Solvers.Sampling;

namespace Slog.Harness.Data.Generators;

/// <summary>A simulation of n rows and p columns. A generator says how X is drawn; β and the noise are common to all.</summary>
internal abstract class Generator : DataSource
{
    protected static readonly IntegerOption N = new("n", "Rows.") { Required = true, AtLeast = 2, AtMost = DataLimits.Rows };
    protected static readonly IntegerOption P = new("p", "Predictors.") { Required = true, AtLeast = 1, AtMost = DataLimits.Columns };
    private static readonly FlagOption FixedX = new("fixed_x", "Keep X and β the same in every replicate, and redraw only the noise.");

    public sealed override IReadOnlyList<Option> Options => field ??= [N, .. DesignOptions, .. Response.Options, FixedX];

    /// <summary>The options that shape X, beyond n.</summary>
    protected abstract IReadOnlyList<Option> DesignOptions { get; }

    /// <summary>Part of a run's identity. Raise it whenever the same settings come to give other data.</summary>
    protected virtual string Revision => "1";

    public override IEnumerable<SettingsFault> Faults(Settings settings) =>
        settings.TryGet(P, out var p) ? FaultsAt(settings, (int)p) : [];

    public override DataDescription Describe(Settings settings) =>
        new((int)settings.Get(N), Columns(settings), Revision, KnowsBeta: true, HasGroups: false);

    public override RawData Make(Settings settings, ulong seed, ulong fixedSeed)
    {
        var random = new RandomStream(settings.Get(FixedX) ? fixedSeed : seed);
        var x = Matrix.Zeros((int)settings.Get(N), Columns(settings));
        Draw(x, settings, random);
        return Response.Simulate(x, settings, random, seed);
    }

    /// <summary>The mistakes that show once p is known.</summary>
    protected static IEnumerable<SettingsFault> FaultsAt(Settings settings, int p)
    {
        var faults = Response.Faults(settings, p);
        return settings.TryGet(N, out var n) && n * p > DataLimits.SimulatedValues
            ? faults.Append(new(N, $"n = {n} with p = {p} is beyond the limit of {DataLimits.SimulatedValues:N0} values in X"))
            : faults;
    }

    protected static Span<double> FillNormal(Span<double> values, RandomStream random)
    {
        foreach (ref var value in values)
        {
            value = random.Normal();
        }

        return values;
    }

    /// <summary>Sets column = weight·shared + ownWeight·e, with e standard normal.</summary>
    protected static void Mix(Span<double> column, double weight, ReadOnlySpan<double> shared, double ownWeight, RandomStream random)
    {
        TensorPrimitives.Multiply(FillNormal(column, random), ownWeight, column);
        TensorPrimitives.MultiplyAdd(shared, weight, column, column);
    }

    protected virtual int Columns(Settings settings) => (int)settings.Get(P);

    /// <summary>Fills <paramref name="x"/>, which holds zeros, from <paramref name="random"/> alone.</summary>
    protected abstract void Draw(Matrix x, Settings settings, RandomStream random);
}
