using Slog.Harness.Specs.Grids;
using Slog.Harness.Specs.Keys;
using Slog.Harness.Specs.Yaml;

namespace Slog.Harness.Specs.Displays;

/// <summary>Reads a spec's <c>figures</c> and <c>claims</c>: first as written, then under each profile.</summary>
internal sealed class DisplayReader(IReadOnlyList<FigureDeclaration> kinds, Mistakes mistakes)
{
    private const string Figures = "figures";
    private const string Claims = "claims";

    private readonly HashSet<Node?> alreadyRead = [];

    public static Key[] Keys(IReadOnlyList<FigureDeclaration> kinds) =>
    [
        Key.Mappings(Figures, "Figures and tables. Without any, a few are chosen to suit the study.", DisplayKeys.Figure(DisplayKeys.Kind(kinds))),
        Key.Mappings(Claims, "Statements to be judged reproduced, not reproduced or inconclusive.", DisplayKeys.Claim),
    ];

    public DisplaySpec Read(Fields spec, Grid grid, Recorded records)
    {
        SelectionReader For(string key) => new(grid, records, isInherited: !alreadyRead.Add(spec[key]), mistakes);
        return new(new FigureReader(For(Figures), kinds).Read(spec.Items(Figures)), [.. spec.Items(Claims).Select(new ClaimReader(For(Claims)).Read)]);
    }
}
