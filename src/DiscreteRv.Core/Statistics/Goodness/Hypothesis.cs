namespace DiscreteRv;

/// <summary>Counts in cells, and what chance would do with them. By default they are multinomial.</summary>
/// <remarks>
/// Such counts are independent variables given their total. <see cref="CountIn"/> and <see cref="CountFrom"/> give the
/// laws of those variables, from which the exact p-values follow for one sample and for two alike.
/// </remarks>
internal class Hypothesis(Wording wording, CellTable table)
{
    private double[]? _expectedFrom;
    private Multinomial? _multinomial;

    public Wording Wording { get; } = wording;

    public CellTable Table { get; } = table;

    public long[] Observed => Table.Observed;

    public double[] Expected => Table.Expected;

    public int Count => Observed.Length;

    /// <summary>The sum of <see cref="Observed"/>.</summary>
    public long Total { get; } = table.Observed.Sum();

    /// <summary>The number of observations that the report gives.</summary>
    public virtual long N => Total;

    /// <summary>The size of the smallest sample.</summary>
    public virtual long SmallestSample => Total;

    public virtual int Df => Count - 1;

    public virtual bool IsFitted => false;

    public virtual IReadOnlyDictionary<string, double> Parameters => new Dictionary<string, double>();

    /// <summary>The expected counts of every sample.</summary>
    public virtual IEnumerable<double> AllExpected => Expected;

    /// <summary>The number of replicates to simulate when a test needs them and none were asked for.</summary>
    public virtual long UsualReplicates => Count > 2000 ? 999 : 9999;

    /// <summary>What share of a cell's Pearson term <see cref="Observed"/> accounts for.</summary>
    public virtual double PearsonShare => 1;

    public static DiscreteRvException Untestable(string message) => new(ErrorKind.InvalidInput, message);

    public virtual double EffectSize(double pearson) => Math.Sqrt(pearson / N);

    public virtual double Measure(GoodnessMethod method, long[] counts) => Discrepancy.Of(method, counts, Expected);

    /// <summary>A function for one thread, which draws a replicate from a side stream and measures it.</summary>
    public virtual Func<RandomStream, double> NewReplicator(GoodnessMethod method)
    {
        long[] counts = new long[Count];
        return side =>
        {
            Draw(side, counts);
            return Measure(method, counts);
        };
    }

    /// <summary>The law of one cell's count, before the total is fixed.</summary>
    public virtual DiscreteDistribution CountIn(int cell) => new Poisson(Expected[cell]);

    /// <summary>The law of the count in all cells from one on, before the total is fixed.</summary>
    public virtual DiscreteDistribution CountFrom(int cell) => new Poisson((_expectedFrom ??= SumsFrom(Expected))[cell]);

    /// <summary>The law of one cell's count, given the total.</summary>
    public virtual DiscreteDistribution Marginal(int cell) => new Binomial(Total, Math.Min(Expected[cell] / Total, 1));

    protected static T[] SumsFrom<T>(T[] terms)
        where T : System.Numerics.INumber<T>
    {
        T[] sums = [.. terms];
        for (int i = sums.Length - 2; i >= 0; i--)
        {
            sums[i] += sums[i + 1];
        }

        return sums;
    }

    protected virtual void Draw(RandomStream side, long[] counts) => (_multinomial ??= new Multinomial(Expected)).Fill(side, Total, counts);
}
