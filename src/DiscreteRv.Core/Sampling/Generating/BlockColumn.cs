using System.Text;

namespace DiscreteRv;

/// <summary>One column of a <see cref="RowBlock"/>, as later columns see it. A row counts from 0 in the block.</summary>
internal abstract class BlockColumn(string name)
{
    public string Name => name;

    /// <summary>A cell in a formula: a number, a date or a blank. Null for any other text.</summary>
    public abstract Cell? Operand(int row);

    /// <summary>A cell as it is written, which is valid until the next is asked for.</summary>
    public abstract ReadOnlySpan<byte> Text(int row);

    /// <summary>A cell that another column can keep.</summary>
    public abstract CellValue Copy(int row);

    /// <summary>A cell in a message.</summary>
    public string Describe(int row) => $"{Show.Quoted(name)} is {Show.Quoted(Encoding.UTF8.GetString(Text(row)))}";
}
