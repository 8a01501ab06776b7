namespace DiscreteRv;

/// <summary>
/// That three or more groups come from one distribution. The cells are a table of groups by values, row after row.
/// </summary>
/// <remarks>Given the totals of the rows and the columns, the groups are dealt one after another from one urn.</remarks>
internal sealed class GroupsHypothesis : Hypothesis
{
    private readonly long[] _sizes;
    private readonly long[] _totals;

    private GroupsHypothesis(CellTable table, long[] sizes, long[] totals)
        : base(Wording.Groups(sizes.Length), table)
    {
        _sizes = sizes;
        _totals = totals;
    }

    public override int Df => (_sizes.Length - 1) * (_totals.Length - 1);

    public override int ValueCount => _totals.Length;

    public static GroupsHypothesis Create(MatchedValues matched, IReadOnlyList<DataGroup> groups)
    {
        long[] sizes = [.. groups.Select(group => group.Histogram.TotalCount)];
        long[] totals = [.. matched.Values.Select(value => value.Pooled)];
        double total = sizes.Sum();

        int count = sizes.Length * totals.Length;
        var table = new CellTable(new string[count], new long[count], new double[count], IsOrdered: false);
        for (int cell = 0; cell < count; cell++)
        {
            (int group, int value) = Math.DivRem(cell, totals.Length);
            table.Labels[cell] = $"{groups[group].Key}: {matched.Values[value].Label}";
            table.Observed[cell] = matched.Values[value].Counts[group];
            table.Expected[cell] = totals[value] * (double)sizes[group] / total;
        }

        return new GroupsHypothesis(matched.Explain(table), sizes, totals);
    }

    public override double EffectSize(double pearson) =>
        Math.Sqrt(pearson / N / (Math.Min(_sizes.Length, _totals.Length) - 1));

    public override double LogProbability()
    {
        // Independent Poisson counts, given that their rows and columns have these totals.
        double logCells = -Measure(GoodnessMethod.Exact, Observed);
        double logMargins = _sizes.Concat(_totals).Sum(LogAtOwnMean) - LogAtOwnMean(Total);
        return logCells - logMargins;

        static double LogAtOwnMean(long count) => SaddlePoint.LogPoisson(count, count, 0);
    }

    public override double? ExactPValue(RunContext context) => TableEnumeration.PValue(_sizes, _totals, Observed, context);

    protected override void Draw(RandomStream side, long[] counts)
    {
        long[] urn = [.. _totals];
        for (int group = 0; group < _sizes.Length; group++)
        {
            Span<long> row = counts.AsSpan(group * urn.Length, urn.Length);
            Urn.Fill(side, urn, _sizes[group], row);
            for (int value = 0; value < urn.Length; value++)
            {
                urn[value] -= row[value];
            }
        }
    }
}
