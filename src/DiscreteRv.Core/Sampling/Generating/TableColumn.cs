namespace DiscreteRv;

/// <summary>A column to generate.</summary>
/// <param name="Name">Its header, which also decides its random stream.</param>
/// <param name="Draw">What it holds.</param>
/// <param name="Blank">The chance that a cell is left empty, or null.</param>
internal sealed record TableColumn(string Name, ColumnDraw Draw, RowFormula? Blank)
{
    private static readonly Setting BlankSetting = new("Blank");

    /// <summary>Checks a chance of a blank.</summary>
    public static double BlankChance(Amount chance) => Parameter.Probability(BlankSetting, chance.Value);
}
