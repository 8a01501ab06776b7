namespace DiscreteRv;

/// <summary>
/// One cell of an alias table. A draw picks a cell at random, and keeps its value with the chance of the threshold.
/// </summary>
/// <param name="Value">The cell's own value, or null in a cell that only pads the table.</param>
/// <param name="Probability">The chance of drawing that value, read back from the whole table.</param>
/// <param name="Threshold">The chance that a draw which lands in the cell stays there.</param>
/// <param name="Alias">The value that it gets otherwise.</param>
public sealed record AliasCell(string? Value, double Probability, double Threshold, string Alias)
{
    internal static IEnumerable<AliasCell> Of(Histogram values, AliasTable table)
    {
        for (int cell = 0; cell < table.CellCount; cell++)
        {
            string alias = values.Value(table.Alias(cell));
            yield return cell < table.Count
                ? new AliasCell(values.Value(cell), table.Probability(cell), table.Threshold(cell), alias)
                : new AliasCell(null, 0, 0, alias);
        }
    }
}
