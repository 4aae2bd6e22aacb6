using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Slog.Harness.Analysis;
using Slog.Harness.Cli.Batches;
using Slog.Harness.Running;
using Slog.Harness.Specs;

namespace Slog.Harness.Cli;

/// <summary><c>slog run</c>.</summary>
internal static class RunCommand
{
    private static readonly Option<Shard?> ShardOption = new("--shard")
    {
        Description = "Run only part I of N, split by data set, and draw nothing. 'slog plot' collects the parts.",
        HelpName = "I/N",
        CustomParser = ParseShard,
    };

    public static Command Create() => SpecOptions.Complete(
        new("run", "Run what is not yet stored, then draw.") { SpecOptions.Specs, SpecOptions.Jobs, ShardOption, SpecOptions.Fresh }, Run);

    private static int Run(ParseResult parsed, SpecOptions options)
    {
        var (shard, fresh) = (parsed.GetValue(ShardOption), parsed.GetValue(SpecOptions.Fresh));
        if (fresh && shard is { Count: > 1 })
        {
            throw new InputException($"--fresh with --shard {shard} would set aside the other shards' work; use 'slog submit --fresh', or another --out folder");
        }

        var studies = Studies.Load(parsed.GetRequiredValue(SpecOptions.Specs), options);
        var capacity = Capacity.Claim(parsed.GetValue(SpecOptions.Jobs));
        if (capacity.Jobs > Capacity.Cores)
        {
            Messages.Say($"--jobs {capacity.Jobs} is more than the {Wording.Count(Capacity.Cores, "core")} here, so the times will be too long.");
        }

        using var batch = new Batch(options, capacity, shard, fresh);
        return batch.Run(studies);
    }

    private static Shard? ParseShard(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (text.Split('/').Select(part => int.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : 0).ToArray() is [>= 1 and var index, var count]
            && index <= count && count <= Shard.MostShards)
        {
            return new(index, count);
        }

        result.AddError($"--shard must be I/N, with I from 1 to N and N at most {Shard.MostShards}, such as 2/8, not '{text}'.");
        return null;
    }
}
