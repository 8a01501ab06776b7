namespace DiscreteRv;

/// <summary>
/// Notices weights that are written as chances but do not total 100%, since they are scaled until they do.
/// </summary>
internal sealed class ChanceTotal(Columns columns, ReadOptions options)
{
    // Published shares are rounded.
    private const double Tolerance = 0.025;

    private readonly bool _applies =
        columns.Weights.Length == 1 && !options.AreLogWeights && !options.IsCumulative && !options.Values.Bins.AreDensities;

    private bool _hasPercentSign;
    private bool _hasFraction;
    private bool _passesOne;

    /// <summary>Whether some chances total 1.</summary>
    public static bool IsWhole(double total) => Math.Abs(total - 1) <= Tolerance;

    /// <summary>The note on a list of expected chances that do not.</summary>
    public static Guess OfExpected(double total) => new(
        "",
        $"the chances of {Setting.Expected} total {Show.Rounded(100 * total)}%, and are scaled to 100%",
        "mend them, or write them as whole numbers if they are only relative");

    public void Observe(Row row, in Amount weight)
    {
        if (_applies)
        {
            _hasPercentSign |= row[columns.Weight].Contains((byte)'%');
            _hasFraction |= !weight.IsWhole;
            _passesOne |= weight.Value > 1;
        }
    }

    public void Report(double total, RunContext context)
    {
        bool mayBeChances =
            Vocabulary.IsChanceName(columns.Header(columns.Weight)) || (options.AreExpected && columns.Origin.IsList);
        bool areProbabilities = _hasFraction && !_passesOne && mayBeChances;
        if (!_hasPercentSign && !areProbabilities)
        {
            return;
        }

        // Each group may have its own 100%.
        double expected = columns.By.Length > 0 ? Math.Max(Math.Round(total), 1) : 1;
        if (IsWhole(total / expected))
        {
            return;
        }

        string taken = $"the chances in {columns.Describe(columns.Weight)} total {Show.Rounded(100 * total)}%, and are scaled to 100%";
        string remedy =
            total < 1 ? "add a row for the rest if it means that nothing is drawn" : "check that no row is counted twice";
        if (options.AreExpected && columns.Origin.IsList)
        {
            context.Report(OfExpected(total));
        }
        else if (options.Weight is null && !columns.Origin.IsList)
        {
            context.Report(new Guess(columns.Origin.Name, taken, $"{remedy}, or confirm the column with {Setting.Weight}"));
        }
        else
        {
            context.Note($"{columns.Origin.Name}: {taken}; {remedy}");
        }
    }
}
