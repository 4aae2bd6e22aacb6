using System.Buffers.Binary;
using Slog.Harness.Data;
using Slog.Harness.Planning;
using Slog.Harness.Running;
using Slog.Harness.Specs;
using Slog.Solvers.Problems;
using Slog.Solvers.Running;

namespace Slog.Harness.Storage.Segments;

/// <summary>
/// The bytes of a frame's content, little-endian. Stores outlive versions, so the order of the fields and
/// the numbers of the enumerations never change within a format version.
/// </summary>
internal static class RunCodec
{
    private const int IdBytes = 16;

    public static RunId IdIn(ReadOnlySpan<byte> run) => new(BinaryPrimitives.ReadUInt128LittleEndian(run));

    public static void WriteMachine(BinaryWriter to, Machine machine)
    {
        to.Write(machine.Host);
        to.Write(machine.Processor);
        to.Write(machine.VectorBits);
        to.Write(machine.System);
        to.Write(machine.Runtime);
        to.Write(machine.Version);
        WriteOptional(to, machine.Commit, static (to, commit) => to.Write(commit));
    }

    public static Machine ReadMachine(BinaryReader from) => new(
        from.ReadString(), from.ReadString(), from.ReadInt32(), from.ReadString(), from.ReadString(), from.ReadString(), from.ReadBoolean() ? from.ReadString() : null);

    public static void WriteResult(BinaryWriter to, RunResult result)
    {
        Span<byte> id = stackalloc byte[IdBytes];
        BinaryPrimitives.WriteUInt128LittleEndian(id, result.Id.Bits);
        to.Write(id);
        to.Write((byte)result.Status);
        to.Write(result.Stamp);
        to.Write(result.PartnerStamp);
        to.Write(result.Limits.Iterations);
        to.Write(result.Limits.Seconds);
        to.Write((byte)result.Records);
        to.Write(result.Jobs);
        WriteOptional(to, result.Message, static (to, message) => to.Write(message));
        WriteOptional(to, result.IsUnique, static (to, unique) => to.Write(unique!.Value));
        WriteOptional(to, result.Iterations, static (to, iterations) => to.Write(iterations!.Value));
        WriteNumbers(to, result.Lambda, result.Seconds, result.ElapsedSeconds, result.SharedSeconds);
        WriteOptional(to, result.Measures, static (to, measures) =>
        {
            WriteNumbers(to, measures.Distance, measures.FitDistance, measures.Objective, measures.Gap, measures.Kkt);
            to.Write(measures.Nonzeros);
        });
        WriteOptional(to, result.Scores, static (to, scores) =>
            WriteNumbers(to, scores.EstimationError, scores.PredictionError, scores.TruePositives, scores.FalsePositives, scores.TestError));
        WriteOptional(to, result.Correlations, static (to, correlations) => WriteNumbers(to, correlations?.Median, correlations?.ShareAbove90));
    }

    public static RunResult ReadResult(BinaryReader from) => new(ReadId(from), (RunStatus)from.ReadByte())
    {
        Stamp = from.ReadInt64(),
        PartnerStamp = from.ReadInt64(),
        Limits = new(from.ReadInt64(), from.ReadDouble()),
        Records = (Recorded)from.ReadByte(),
        Jobs = from.ReadInt32(),
        Message = from.ReadBoolean() ? from.ReadString() : null,
        IsUnique = from.ReadBoolean() ? from.ReadBoolean() : null,
        Iterations = from.ReadBoolean() ? from.ReadInt64() : null,
        Lambda = ReadNumber(from),
        Seconds = ReadNumber(from),
        ElapsedSeconds = from.ReadDouble(),
        SharedSeconds = from.ReadDouble(),
        Measures = from.ReadBoolean() ? new Measures(from.ReadDouble(), from.ReadDouble(), from.ReadDouble(), from.ReadDouble(), from.ReadDouble(), from.ReadInt32()) : null,
        Scores = from.ReadBoolean() ? new Scores(ReadNumber(from), ReadNumber(from), ReadNumber(from), ReadNumber(from), ReadNumber(from)) : null,
        Correlations = from.ReadBoolean() ? (from.ReadDouble(), from.ReadDouble()) : null,
    };

    public static void WriteDetails(BinaryWriter to, RunDetails details)
    {
        WriteList(to, details.Trace, static (to, point) =>
        {
            to.Write(point.Iteration);
            WriteNumbers(to, point.Seconds, point.Distance, point.Objective);
            to.Write(point.EffectiveZeros);
            WriteVector(to, point.Coefficients ?? []);
        });
        WriteList(to, details.Terms, static (to, term) => to.Write(term));
        WriteVector(to, details.Reference);
        WriteVector(to, details.Coefficients);
    }

    public static RunDetails ReadDetails(BinaryReader from) => new(
        ReadList(from, static from => new TracePoint(from.ReadInt64(), from.ReadDouble(), from.ReadDouble(), from.ReadDouble(), from.ReadInt32(), ReadVector(from))),
        ReadList(from, static from => from.ReadString()),
        ReadVector(from),
        ReadVector(from));

    private static RunId ReadId(BinaryReader from)
    {
        Span<byte> id = stackalloc byte[IdBytes];
        from.ReadExactly(id);
        return IdIn(id);
    }

    private static void WriteOptional<T>(BinaryWriter to, T? value, Action<BinaryWriter, T> write)
    {
        to.Write(value is not null);
        if (value is not null)
        {
            write(to, value);
        }
    }

    private static void WriteNumbers(BinaryWriter to, params ReadOnlySpan<double?> numbers)
    {
        foreach (var number in numbers)
        {
            to.Write(number ?? double.NaN);
        }
    }

    private static double? ReadNumber(BinaryReader from) => from.ReadDouble() is var number && double.IsNaN(number) ? null : number;

    private static void WriteVector(BinaryWriter to, double[] vector) => WriteList(to, vector, static (to, value) => to.Write(value));

    private static double[] ReadVector(BinaryReader from) => ReadList(from, static from => from.ReadDouble());

    private static void WriteList<T>(BinaryWriter to, IReadOnlyList<T> items, Action<BinaryWriter, T> write)
    {
        to.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(to, item);
        }
    }

    private static T[] ReadList<T>(BinaryReader from, Func<BinaryReader, T> read)
    {
        var items = new T[from.Read7BitEncodedInt()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read(from);
        }

        return items;
    }
}
