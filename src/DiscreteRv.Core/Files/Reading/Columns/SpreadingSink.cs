namespace DiscreteRv;

/// <summary>Passes each cell of a row of observations on to the group of its column.</summary>
/// <remarks>Groups differ in size, so the empty cells at the end of a column are no observations.
/// Nor are marks such as NA, since the columns hold numbers.</remarks>
/// <param name="columns">The table's columns.</param>
/// <param name="outlets">A sink for each of <see cref="Columns.Observed"/>.</param>
internal sealed class SpreadingSink(Columns columns, RowSink[] outlets) : RowSink(Purpose.Values)
{
    // For each column, how many empty cells have come since its last observation.
    private readonly long[] _empty = new long[outlets.Length];
    private long _leftOut;

    public override void Add(Row row, in Amount weight)
    {
        for (int group = 0; group < outlets.Length; group++)
        {
            int column = columns.Observed[group];
            if (row.IsBlank(column))
            {
                _empty[group]++;
            }
            else if (Vocabulary.IsMissing(row.Text(column)))
            {
                _leftOut++;
            }
            else
            {
                _leftOut += _empty[group];
                _empty[group] = 0;
                outlets[group].Add(row, weight);
            }
        }
    }

    public void Report(RunContext context)
    {
        if (_leftOut > 0)
        {
            context.Note($"{columns.Origin.Name}: left out {Show.Many(_leftOut, "cell")} that had no value");
        }
    }
}
