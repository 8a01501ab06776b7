using System.Text;

namespace DiscreteRv;

/// <summary>Writes a table cell by cell.</summary>
internal abstract class TableWriter
{
    public abstract void Text(ReadOnlySpan<byte> text);

    /// <summary>A JSON value that is not a string. Empty is null.</summary>
    public abstract void Literal(ReadOnlySpan<byte> text);

    public abstract void Number(long number);

    public abstract void Number(double number);

    public virtual void Number(Figure figure) => Number(figure.Value);

    public abstract void EndRow();

    /// <summary>
    /// Writes whatever is still held. Nothing is written before the first row ends, so an early refusal leaves no
    /// output.
    /// </summary>
    public abstract void Finish();

    public void Cell(object? value)
    {
        switch (value)
        {
            case long or int:
                Number(Convert.ToInt64(value, null));
                break;
            case double number:
                Number(number);
                break;
            case Figure figure:
                Number(figure);
                break;
            case null:
                Literal([]);
                break;
            case bool truth:
                Literal(truth ? "true"u8 : "false"u8);
                break;
            default:
                Text(Encoding.UTF8.GetBytes(value.ToString() ?? ""));
                break;
        }
    }

    /// <summary>Writes the fields that start a row of a group.</summary>
    public void Group(GroupKey key)
    {
        for (int part = 0; part < key.Parts.Count; part++)
        {
            Cell(key.Parts[part]);
        }
    }

    public void Row(params ReadOnlySpan<object?> cells)
    {
        foreach (object? cell in cells)
        {
            Cell(cell);
        }

        EndRow();
    }
}
