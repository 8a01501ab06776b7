namespace DiscreteRv;

/// <summary>The reasons why an interval may cover the truth less often than it claims, and when each applies.</summary>
/// <remarks>The calibration task checks these thresholds: where 95% intervals cover below 90%, runs must say so.</remarks>
internal static class Doubts
{
    /// <summary>Below this, the spread of the sample itself is too uncertain to stand for the population's.</summary>
    public const int LeastObservations = 30;

    /// <summary>The same for a variance, whose error depends on the fourth moment.</summary>
    public const int LeastForSpread = 100;

    /// <summary>A percentile needs this many observations on each side.</summary>
    public const int LeastBeyondQuantile = 5;

    /// <summary>A share needs this many observations of its value, and as many of the others.</summary>
    public const int LeastForShare = 10;

    /// <summary>Cochran's rule asks for 25 times the squared skewness in observations, which is this acceleration.</summary>
    public const double MostAcceleration = 1.0 / 30;

    /// <summary>Efron and Tibshirani (1993, section 10.2) ignore a bias below this many standard errors.</summary>
    public const double MostBias = 0.25;

    public static string FewObservations(int least) =>
        $"with fewer than {least} observations, the interval is often too narrow";

    public static string Skewed => "a few extreme observations decide the result, so the interval may be too narrow";

    public static string FewBeyond =>
        $"fewer than {LeastBeyondQuantile} observations lie beyond the percentile, so the interval is often too narrow";

    public static string FewListed =>
        "the table lists only some values, and a percentile jumps from one to the next, so the interval is coarse";

    public static string ReflectedQuantile =>
        $"a basic interval often misses a percentile; {Setting.Interval} percentile covers it better";

    public static string RareShare(bool allowsExact) =>
        $"a share of fewer than {LeastForShare} observations, or of all but so few, "
        + "has an interval that is often too narrow"
        + (allowsExact ? $"; use {Setting.Interval} exact" : "");

    public static string UnseenValues =>
        "a replicate can lose a value and never gain one, so the interval says nothing of values that were not seen";

    public static string Biased =>
        "the bias is large beside the standard error, so the interval may well miss the true value";
}
