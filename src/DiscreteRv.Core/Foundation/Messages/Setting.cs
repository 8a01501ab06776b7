using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Something that a caller can set: a flag of the tool, a parameter of a cmdlet, or an argument in C#.</summary>
/// <remarks>
/// In a message a setting is written with marks around it, and <see cref="Spelling"/> later puts it in the words of
/// whoever called. The marks are control characters, which <see cref="Show.Printable"/> keeps out of users' text.
/// </remarks>
/// <param name="Name">Its name, in Pascal case.</param>
internal readonly record struct Setting(string Name)
{
    public const char OpeningMark = '\u0002';
    public const char ClosingMark = '\u0003';

    // Reading
    public static Setting Items => Own();
    public static Setting Value => Own();
    public static Setting Weight => Own();
    public static Setting Unweighted => Own();
    public static Setting LogWeights => Own();
    public static Setting Missing => Own();
    public static Setting KeepTotals => Own();
    public static Setting Delimiter => Own();
    public static Setting Encoding => Own();
    public static Setting Decimal => Own();
    public static Setting Header => Own();
    public static Setting NoHeader => Own();
    public static Setting SkipRows => Own();
    public static Setting Sheet => Own();
    public static Setting NoEscape => Own();
    public static Setting By => Own();
    public static Setting Wide => Own();
    public static Setting Transpose => Own();
    public static Setting Cumulative => Own();
    public static Setting Metric => Own();
    public static Setting Negative => Own();
    public static Setting IgnoreCase => Own();
    public static Setting Strict => Own();

    // Bins
    public static Setting Bins => Own();
    public static Setting Lower => Own();
    public static Setting Upper => Own();
    public static Setting Density => Own();
    public static Setting Min => Own();
    public static Setting Max => Own();

    // Distributions
    public static Setting Distribution => Own();
    public static Setting Mass => Own();
    public static Setting Mean => Own();
    public static Setting Trials => Own();
    public static Setting Probability => Own();
    public static Setting Failures => Own();
    public static Setting Successes => Own();
    public static Setting Population => Own();
    public static Setting Exponent => Own();
    public static Setting Sides => Own();
    public static Setting Sigma => Own();
    public static Setting Correlation => Own();
    public static Setting Digits => Own();
    public static Setting ZeroInflation => Own();

    // Randomness
    public static Setting Seed => Own();
    public static Setting Secure => Own();
    public static Setting Random => Own();
    public static Setting State => Own();
    public static Setting Threads => Own();
    public static Setting Shard => Own();

    // Drawing
    public static Setting Count => Own();
    public static Setting Counts => Own();
    public static Setting Rows => Own();
    public static Setting NoReplace => Own();
    public static Setting Proportional => Own();
    public static Setting Inclusion => Own();
    public static Setting AtMost => Own();
    public static Setting Method => Own();
    public static Setting SizeFactor => Own();
    public static Setting Base => Own();
    public static Setting Take => Own();
    public static Setting Fraction => Own();
    public static Setting Shuffle => Own();
    public static Setting Quota => Own();
    public static Setting Allocate => Own();
    public static Setting KeepOrder => Own();
    public static Setting Rest => Own();
    public static Setting RestVariable => Own();
    public static Setting As => Own();
    public static Setting Key => Own();

    // Generating
    public static Setting Column => Own();
    public static Setting Columns => Own();

    // Describing
    public static Setting At => Own();
    public static Setting Quantile => Own();

    // Resampling
    public static Setting Replicates => Own();
    public static Setting Size => Own();
    public static Setting Sizes => Own();
    public static Setting Statistic => Own();
    public static Setting Interval => Own();
    public static Setting Confidence => Own();
    public static Setting Versus => Own();
    public static Setting Between => Own();
    public static Setting Ratio => Own();
    public static Setting Poisson => Own();

    // Testing
    public static Setting Expected => Own();
    public static Setting Test => Own();
    public static Setting Simulate => Own();
    public static Setting Alpha => Own();
    public static Setting MinExpected => Own();
    public static Setting Check => Own();
    public static Setting Outside => Own();
    public static Setting LeadingDigits => Own();

    // Writing
    public static Setting Output => Own();
    public static Setting Format => Own();
    public static Setting Plot => Own();
    public static Setting Width => Own();
    public static Setting Quiet => Own();
    public static Setting Verbose => Own();

    /// <summary>The setting as it goes into a message.</summary>
    public override string ToString() => $"{OpeningMark}{Name}{ClosingMark}";

    private static Setting Own([CallerMemberName] string name = "") => new(name);
}
