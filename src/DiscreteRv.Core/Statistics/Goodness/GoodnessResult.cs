namespace DiscreteRv;

/// <summary>One value, or several that were merged, in a test of fit.</summary>
/// <param name="Label">The value, or a range such as <c>3-5</c> or <c>10+</c>.</param>
/// <param name="Observed">How often it occurred. Between two samples, how often in the first.</param>
/// <param name="Expected">How often it should have.</param>
/// <param name="Residual">The difference, scaled so that the squares add up to Pearson's statistic.</param>
public sealed record GoodnessCell(string Label, long Observed, double Expected, double Residual);

/// <summary>The outcome of a test of fit.</summary>
public sealed class GoodnessResult
{
    internal GoodnessResult()
    {
    }

    /// <summary>The test: chi-square, g, ks, exact or serial.</summary>
    public string Test => GoodnessOptions.Names[(int)Method];

    /// <summary>
    /// The statistic, which is infinite if a value is impossible. For the exact test, the probability of the observed
    /// counts.
    /// </summary>
    public double Statistic { get; internal init; }

    /// <summary>The degrees of freedom, or null for a test that has none.</summary>
    public int? Df { get; internal init; }

    /// <summary>The chance of a fit at least this bad, were the hypothesis true.</summary>
    public double PValue { get; internal init; }

    /// <summary>How the p-value was found: asymptotic, exact, simulated or bound.</summary>
    public string PValueMethod => PValueKind.ToString().ToLowerInvariant();

    /// <summary>The significance level.</summary>
    public double Alpha { get; internal init; }

    /// <summary>Whether the p-value is above <see cref="Alpha"/>.</summary>
    public bool Passed => PValue > Alpha;

    /// <summary>The number of observations, in all the samples.</summary>
    public long N { get; internal init; }

    /// <summary>The parameters of a named law, given or fitted, by option name.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; internal init; } = new Dictionary<string, double>();

    /// <summary>Cohen's w; Cramér's V between samples and for the serial test; the statistic for KS.</summary>
    public double EffectSize { get; internal init; }

    /// <summary>What is impossible, and any reason to doubt the p-value.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The cells, after merging.</summary>
    public IReadOnlyList<GoodnessCell> Cells { get; internal init; } = [];

    internal GoodnessMethod Method { get; init; }

    internal PValueKind PValueKind { get; init; }

    internal Wording Wording { get; init; } = Wording.Fit("the expected weights");

    /// <summary>Whether the cells are in numeric order.</summary>
    internal bool IsOrdered { get; init; }

    /// <summary>What was fitted and merged, and how the p-value was found.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The readable report.</summary>
    /// <returns>Several lines.</returns>
    public override string ToString() => GoodnessReport.Text(this);
}
