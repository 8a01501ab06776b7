namespace DiscreteRv;

/// <summary>A way to measure how far counts are from what was expected.</summary>
public enum GoodnessMethod
{
    /// <summary>Pearson's chi-square test.</summary>
    ChiSquare,

    /// <summary>The likelihood-ratio test.</summary>
    G,

    /// <summary>The Kolmogorov-Smirnov test, for values that have an order.</summary>
    KS,

    /// <summary>The exact multinomial test, or Fisher's exact test between two samples.</summary>
    Exact,

    /// <summary>The chi-square test that successive values are independent.</summary>
    Serial,
}

/// <summary>What becomes of observations beyond the range that a distribution was given.</summary>
public enum OutsideValues
{
    /// <summary>They have probability 0, so they refute the distribution.</summary>
    Impossible,

    /// <summary>They are refused.</summary>
    Error,

    /// <summary>They are left out, and the rest is tested.</summary>
    Skip,
}

/// <summary>How a test of fit is run.</summary>
public sealed record GoodnessOptions
{
    internal const double UsualAlpha = 0.05;
    internal const double UsualMinExpected = 5;
    internal const long MostReplicates = 1_000_000_000_000;

    /// <summary>The test; chi-square by default.</summary>
    public GoodnessMethod Method { get; init; }

    /// <summary>The fit is rejected when the p-value is at most this; 0.05 by default.</summary>
    public double Alpha { get; init; } = UsualAlpha;

    /// <summary>
    /// Cells merge until each expects this many: by default 5, and no merging for the KS and exact tests.
    /// </summary>
    public double? MinExpected { get; init; }

    /// <summary>The number of replicates for a Monte Carlo p-value.</summary>
    public long? Simulate { get; init; }

    /// <summary>What to do with observations beyond the range of a distribution.</summary>
    public OutsideValues Outside { get; init; }

    /// <summary>Test this many of the first significant digits of the values, in place of the values.</summary>
    public int? LeadingDigits { get; init; }

    /// <summary>The most replicates for a p-value that is simulated without <see cref="Simulate"/>.</summary>
    internal long MostUnaskedReplicates { get; init; } = long.MaxValue;

    /// <summary>Whether a fitted chi-square test gives an upper bound where it would otherwise simulate unasked.</summary>
    internal bool PrefersBound { get; init; }

    /// <summary>The values of <see cref="Setting.Test"/>, in the order of <see cref="GoodnessMethod"/>.</summary>
    internal static string[] Names { get; } = ["chi-square", "g", "ks", "exact", "serial"];

    /// <summary>Whether the test has a chi-square limit, which needs cells that expect enough.</summary>
    internal bool IsAsymptotic => Method is not (GoodnessMethod.KS or GoodnessMethod.Exact);

    internal double LeastExpected => MinExpected ?? (IsAsymptotic ? UsualMinExpected : 0);

    /// <summary>Refuses a setting that is out of range.</summary>
    internal void Check()
    {
        SettingValue.Choice(Setting.Test, Method.ToString(), Names);
        SettingValue.Fraction(Setting.Alpha, Alpha, UsualAlpha);
        if (MinExpected is double least && !(least >= 0 && double.IsFinite(least)))
        {
            throw Refusal.OfOption($"{Setting.MinExpected} must be 0 or more, not {Show.Number(least)}");
        }

        if (Simulate is long replicates)
        {
            SettingValue.Whole(Setting.Simulate, Amount.Of(replicates), 1, MostReplicates);
        }

        if (LeadingDigits is int digits)
        {
            SettingValue.Whole(Setting.LeadingDigits, Amount.Of(digits), 1, DiscreteRv.LeadingDigits.Most);
        }

        SettingValue.Choice(Setting.Outside, Outside.ToString(), Enum.GetNames<OutsideValues>());
    }
}
