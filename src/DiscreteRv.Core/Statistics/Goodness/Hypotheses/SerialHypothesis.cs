namespace DiscreteRv;

/// <summary>
/// That each value is independent of the one before. The cells are pairs of classes of successive values.
/// </summary>
/// <remarks>
/// The pairs overlap, and Pearson's statistic still has (classes - 1)^2 degrees of freedom (Anderson and Goodman,
/// 1957).
/// </remarks>
internal sealed class SerialHypothesis : Hypothesis
{
    private const int MostClasses = 100;

    private readonly byte[] _sequence;
    private readonly int _classes;

    private SerialHypothesis(CellTable table, byte[] sequence, int classes)
        : base(Wording.Serial, table) => (_sequence, _classes) = (sequence, classes);

    public override long N => _sequence.Length;

    public override int Df => (_classes - 1) * (_classes - 1);

    public static SerialHypothesis Create(DataGroup observed, GoodnessOptions options, RunContext context)
    {
        IReadOnlyList<int> sequence = observed.Sequence ?? throw Refusal.OfInput(
            $"{Setting.Test} serial needs the raw values in order, not their counts; "
            + $"give one value a row, or use {Setting.Unweighted}");

        var matched = new MatchedValues([observed]);
        int distinct = matched.Values.Count(value => value.Observed > 0);
        if (distinct < 2)
        {
            throw Refusal.OfInput($"every value is the same, so there is no order to test; check {Setting.Value}");
        }

        // Two classes that each hold sqrt(least n) values expect the least count of pairs.
        double least = Math.Sqrt(options.LeastExpected * sequence.Count);
        if (distinct > MostClasses)
        {
            least = Math.Max(least, (double)sequence.Count / MostClasses);
        }

        matched.Merge(value => value.Observed, options with { MinExpected = least }, context);
        List<MatchedValue> classes = matched.Values;
        if (classes.Count < 2)
        {
            throw Refusal.OfInput(
                $"{Show.Many(sequence.Count, "value")} of {Show.Grouped(distinct)} "
                + $"kinds are too few for {Setting.Test} serial; "
                + $"give more, or use {Setting.MinExpected} 0 with {Setting.Simulate} 10000");
        }

        byte[] coded = Classify(sequence, classes, observed.Histogram.Count);
        long[] pairs = new long[classes.Count * classes.Count];
        CountPairs(coded, classes.Count, pairs);
        string[] labels = [.. classes.SelectMany(_ => classes, (first, second) => $"{first.Label} then {second.Label}")];
        var table = new CellTable(labels, pairs, Independent(pairs, classes.Count), IsOrdered: false);
        if (classes.Count < distinct)
        {
            table.Notes.Add(
                $"The {Show.Grouped(distinct)} values were merged into {classes.Count} classes, "
                + "so that each pair of them expects enough.");
        }

        return new SerialHypothesis(table, coded, classes.Count);
    }

    public override double EffectSize(double pearson) => Math.Sqrt(pearson / Total / (_classes - 1));

    public override double Measure(GoodnessMethod method, long[] counts) =>
        Discrepancy.Of(method, counts, Independent(counts, _classes));

    protected override void Draw(RandomStream side, long[] counts)
    {
        byte[] shuffled = new byte[_sequence.Length];
        for (int i = 0; i < shuffled.Length; i++)
        {
            int place = (int)side.NextUInt64((ulong)i + 1);
            shuffled[i] = shuffled[place];
            shuffled[place] = _sequence[i];
        }

        CountPairs(shuffled, _classes, counts);
    }

    private static byte[] Classify(IReadOnlyList<int> sequence, List<MatchedValue> classes, int rows)
    {
        byte[] classOf = new byte[rows];
        for (int i = 0; i < classes.Count; i++)
        {
            classes[i].Rows.ForEach(row => classOf[row] = (byte)i);
        }

        return [.. sequence.Select(row => classOf[row])];
    }

    private static void CountPairs(byte[] sequence, int classes, long[] pairs)
    {
        Array.Clear(pairs);
        for (int i = 1; i < sequence.Length; i++)
        {
            pairs[(sequence[i - 1] * classes) + sequence[i]]++;
        }
    }

    private static double[] Independent(long[] pairs, int classes)
    {
        double[] first = new double[classes], second = new double[classes];
        for (int cell = 0; cell < pairs.Length; cell++)
        {
            first[cell / classes] += pairs[cell];
            second[cell % classes] += pairs[cell];
        }

        double total = first.Sum();
        return [.. first.SelectMany(_ => second, (row, column) => row * column / total)];
    }
}
