namespace Slog.Solvers.Kernels;

/// <summary>
/// The lower half of a symmetric matrix in 8 × 8 tiles, whole on the diagonal. The tiles under each other
/// follow each other in memory, so a sweep reads one stream.
/// </summary>
internal sealed class TiledTriangle(Workspace workspace)
{
    public const int Side = Matrix.Line;

    /// <summary>A column here is a stack of tiles.</summary>
    public Matrix Tiles { get; private set; } = workspace.Zeros(0, 0);

    public int Order { get; private set; }

    /// <summary>Adds a last row, given up to the diagonal.</summary>
    public void Append(ReadOnlySpan<double> row)
    {
        if (Order == Tiles.Columns * Side)
        {
            var capacity = Matrix.Padded(Order + (Order / 2) + 256);
            Tiles = workspace.Grown(Tiles, capacity * Side, capacity / Side);
        }

        for (var j = 0; j <= Order; j++)
        {
            Entry(Order, j) = row[j];
        }

        for (var i = Order & -Side; i < Order; i++)
        {
            Entry(i, Order) = row[i];
        }

        Order++;
    }

    private ref double Entry(int i, int j) => ref Tiles[(i / Side * Side * Side) + (j % Side * Side) + (i % Side), j / Side];
}
