using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>The cells that were drawn for one column of a block.</summary>
internal sealed class DrawnColumn : BlockColumn
{
    private readonly ColumnDraw _draw;
    private readonly (RowFormula Chance, CellRandom Random)? _blanks;
    private CellValue[]? _ownValues;

    public DrawnColumn(TableColumn column, RowBlock block, Seeding seeding, int capacity)
        : base(column.Name)
    {
        _draw = column.Draw.ForOneThread();
        _blanks = column.Blank is null ? null : (column.Blank, seeding.Blanks(Name, block));
        Block = block;
        Random = seeding.Values(Name, block);
        List = _draw.List;
        Cells = new Cell[capacity];
    }

    public RowBlock Block { get; }

    public CellRandom Random { get; }

    /// <summary>The values that its cells are indexes of, or null if each cell has its own.</summary>
    public ValueList? List { get; }

    public Cell[] Cells { get; }

    /// <summary>Any of its cells, with its text.</summary>
    public CellValue AsValue(Cell cell) => cell.Kind switch
    {
        CellKind.Value => (List?.Values ?? _ownValues ?? [])[(int)cell.Bits],
        CellKind.Date => new CellValue(Encoding.UTF8.GetBytes(cell.ToString()), ValueKind.Date),
        _ => new CellValue(Encoding.UTF8.GetBytes(cell.ToString()), ValueKind.Number),
    };

    /// <summary>Keeps a value for one row of a column that has no list, and gives the cell that stands for it.</summary>
    public Cell Keep(int row, CellValue value)
    {
        _ownValues ??= new CellValue[Cells.Length];
        _ownValues[row] = value;
        return Cell.OfValue(row);
    }

    public override Cell? Operand(int row)
    {
        Cell cell = Cells[row];
        if (cell.Kind != CellKind.Value)
        {
            return cell;
        }

        return List is null ? AsValue(cell).Operand : List.Operands[cell.Bits];
    }

    public override ReadOnlySpan<byte> Text(int row) => Copy(row).Text;

    public override CellValue Copy(int row) => AsValue(Cells[row]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill()
    {
        Span<Cell> cells = Cells.AsSpan(0, Block.Count);
        int row = 0;
        try
        {
            bool isFilled = !Random.IsKeyed && _draw.TryFill(this, cells);
            for (; !isFilled && row < cells.Length; row++)
            {
                cells[row] = _draw.Draw(this, row);
            }

            for (row = 0; _blanks is not null && row < cells.Length; row++)
            {
                cells[row] = IsLeftBlank(_blanks.Value.Chance, _blanks.Value.Random, row) ? Cell.Blank : cells[row];
            }
        }
        catch (DiscreteRvException error)
        {
            string cause = ArgumentNames.Spelling.Apply(error.MarkedMessage);
            throw new DiscreteRvException(error.Kind, $"{Block.Place(row)}, column {Show.Quoted(Name)}: {cause}");
        }
    }

    private bool IsLeftBlank(RowFormula chance, CellRandom random, int row) =>
        chance.Number(Block, row) is not Amount given || random.Side(row).Chance(TableColumn.BlankChance(given));
}
