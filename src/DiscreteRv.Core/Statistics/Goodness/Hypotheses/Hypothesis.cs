namespace DiscreteRv;

/// <summary>Counts in cells, and what chance would do with them. By default they are multinomial.</summary>
/// <remarks>
/// Such counts are independent variables given their total. <see cref="CountIn"/> and <see cref="CountFrom"/> give the
/// laws of those variables, from which the exact p-values follow for one sample and for two alike.
/// </remarks>
internal class Hypothesis(Wording wording, CellTable table)
{
    /// <summary>With more cells than this a replicate is slow, so fewer are drawn.</summary>
    protected const int ManyCells = 2000;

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

    /// <summary>The number of values that the cells tell apart.</summary>
    public virtual int ValueCount => Count;

    public virtual bool IsFitted => false;

    /// <summary>Whether the cells were chosen for a simulated p-value, and are too small for any other.</summary>
    public virtual bool NeedsSimulation => false;

    public virtual IReadOnlyDictionary<string, double> Parameters => new Dictionary<string, double>();

    /// <summary>The expected counts of every sample.</summary>
    public virtual IEnumerable<double> AllExpected => Expected;

    /// <summary>The number of replicates to simulate when a test needs them and none were asked for.</summary>
    public virtual long UsualReplicates => Count > ManyCells ? 999 : 9999;

    /// <summary>What share of a cell's Pearson term <see cref="Observed"/> accounts for.</summary>
    public virtual double PearsonShare => 1;

    /// <summary>By how much the mean of the chi-square statistic exceeds <see cref="Df"/> because of fitting.</summary>
    public virtual double ExcessDegrees() => 0;

    public virtual double EffectSize(double pearson) => Math.Sqrt(pearson / N);

    public virtual double Measure(GoodnessMethod method, long[] counts) => Discrepancy.Of(method, counts, Expected);

    /// <summary>The log-probability of the observed counts.</summary>
    public virtual double LogProbability()
    {
        if (Total > Limits.LawSize / 2)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, $"{Setting.Test} exact takes at most 5e17 observations; use {Setting.Test} chi-square");
        }

        return Observed.Select((count, cell) => CountIn(cell).LogPmf(count)).Sum() - CountFrom(0).LogPmf(Total);
    }

    /// <summary>The p-value of the exact test, or null if it is to be simulated.</summary>
    public virtual double? ExactPValue(RunContext context) => ExactTest.PValue(this, context);

    /// <summary>The same hypothesis, with the counts of its smallest sample as the observed ones.</summary>
    public virtual Hypothesis OfSmallestSample() => this;

    /// <summary>
    /// A function for one thread, which draws a replicate from a side stream and says whether it reaches a discrepancy.
    /// </summary>
    public virtual Func<RandomStream, bool> NewReplicator(GoodnessMethod method, double discrepancy)
    {
        long[] counts = new long[Count];
        return side =>
        {
            Draw(side, counts);
            return Measure(method, counts) >= discrepancy;
        };
    }

    /// <summary>The law of one cell's count, before the total is fixed.</summary>
    public virtual DiscreteDistribution CountIn(int cell) => new Poisson(Expected[cell]);

    /// <summary>The law of the count in all cells from one on, before the total is fixed.</summary>
    public virtual DiscreteDistribution CountFrom(int cell)
    {
        _expectedFrom ??= SumsFrom(Expected);
        return new Poisson(_expectedFrom[cell]);
    }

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

    protected virtual void Draw(RandomStream side, long[] counts)
    {
        _multinomial ??= new Multinomial(Expected);
        _multinomial.Fill(side, Total, counts);
    }
}
