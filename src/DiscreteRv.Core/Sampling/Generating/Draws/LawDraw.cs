using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Draws from a law whose parameters are the same on every row, a block at a time.</summary>
/// <param name="law">The law.</param>
/// <param name="kind">Whether it draws whole numbers or days.</param>
internal sealed class LawDraw(DiscreteDistribution law, CellKind kind = CellKind.Whole) : SummableDraw
{
    public override ValueKind? Kind => kind == CellKind.Date ? ValueKind.Date : ValueKind.Number;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryFill(DrawnColumn column, Span<Cell> cells)
    {
        // A draw past 64 bits is an error, which must name its row.
        if (law.OverflowMass > 0)
        {
            return false;
        }

        RandomStream random = column.Random.AtStart();
        Span<long> buffer = stackalloc long[Math.Min(cells.Length, BulkLength)];
        while (!cells.IsEmpty)
        {
            Span<long> draws = buffer[..Math.Min(cells.Length, BulkLength)];
            law.Fill(random, draws);
            for (int i = 0; i < draws.Length; i++)
            {
                cells[i] = new Cell(kind, draws[i]);
            }

            cells = cells[draws.Length..];
        }

        return true;
    }

    public override Cell Draw(DrawnColumn column, int row) => new(kind, law.Sample(column.Random.Side(row)));

    public override WideNumber? Sum(DrawnColumn column, int row, long times) =>
        LawSum.Draw(law, times, column.Random.Side(row), column.Block.Context);
}
