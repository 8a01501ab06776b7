namespace DiscreteRv;

/// <summary>How a report speaks of a hypothesis.</summary>
/// <param name="Subject">What follows the name of the test in a title.</param>
/// <param name="Holds">The verdict when it passes.</param>
/// <param name="Fails">The verdict when it is rejected.</param>
/// <param name="Effect">The name of its effect size.</param>
internal sealed record Wording(string Subject, string Holds, string Fails, string Effect)
{
    private const string CramersV = "Cramér's V";

    public static Wording TwoSamples { get; } = new(
        "between two samples", "the two samples are consistent with one distribution", "the two samples differ", CramersV);

    public static Wording Serial { get; } = new(
        "of independence",
        "there is no sign that a value depends on the one before",
        "values depend on the one before",
        CramersV);

    public static Wording EqualFrequencies { get; } = Fit("equal frequencies");

    public static Wording Groups(int count) => new(
        $"between {Show.Many(count, "group")}",
        "the groups are consistent with one distribution",
        "the groups differ",
        CramersV);

    public static Wording Fit(string what) =>
        new($"against {what}", $"the data is consistent with {what}", $"the data does not fit {what}", "Cohen's w");
}
