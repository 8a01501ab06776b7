namespace DiscreteRv;

/// <summary>Tests whether counts fit a law, a table of weights or a second sample.</summary>
/// <remarks>Data that cannot be tested raises a <see cref="DiscreteRvException"/> that says what to use instead.</remarks>
public static class GoodnessTest
{
    /// <summary>Tests counts against a law.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">The law.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult Against(Histogram observed, DiscreteDistribution law, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(new GoodnessInput(observed) { Law = law }, options, random);

    /// <summary>Tests counts against weights, matched by value.</summary>
    /// <param name="observed">The counts.</param>
    /// <param name="expected">The weights.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult AgainstWeights(Histogram observed, Histogram expected, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(new GoodnessInput(observed) { Expected = expected }, options, random);

    /// <summary>Fits all the parameters of a named law by maximum likelihood, and tests the fit.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">A name such as <c>poisson</c> or <c>negative-binomial</c>.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result, with the estimates in <see cref="GoodnessResult.Parameters"/>.</returns>
    public static GoodnessResult Fit(Histogram observed, string law, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(new GoodnessInput(observed), (options ?? new()).ToArguments().Set(Setting.Distribution, law), random ?? new RandomStream(), RunContext.Silent);

    /// <summary>Tests whether two samples come from one distribution.</summary>
    /// <param name="first">The counts of one sample.</param>
    /// <param name="second">The counts of the other.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult Versus(Histogram first, Histogram second, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(new GoodnessInput(first) { Versus = second }, options, random);

    /// <summary>Tests whether each value is independent of the one before.</summary>
    /// <param name="values">The observations, in order.</param>
    /// <param name="options">The settings, whose method is ignored.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult Serial(IReadOnlyList<string> values, GoodnessOptions? options = null, RandomStream? random = null)
    {
        var observed = Histogram.FromObservations(values);
        return Run(new GoodnessInput(observed) { Sequence = [.. values.Select(observed.IndexOf)] }, (options ?? new()) with { Method = GoodnessMethod.Serial }, random);
    }

    /// <summary>Whether the test needs <see cref="GoodnessInput.Sequence"/>.</summary>
    internal static bool NeedsSequence(Arguments arguments) => GoodnessOptions.Read(arguments).Method == GoodnessMethod.Serial;

    /// <summary>Refuses bad options before any input is read.</summary>
    internal static void Check(Arguments arguments)
    {
        const string OneOnly = "test against one thing at a time";
        arguments.Exclude(Setting.Distribution, OneOnly, Setting.Mass, Setting.Expected, Setting.Versus);
        arguments.Exclude(Setting.Mass, OneOnly, Setting.Expected, Setting.Versus);
        arguments.Exclude(Setting.Expected, OneOnly, Setting.Versus);
        arguments.Require(LawCatalog.ParameterNames, Setting.Distribution);
        if (NeedsSequence(arguments) && arguments.FirstGiven(Setting.Distribution, Setting.Mass, Setting.Expected, Setting.Versus) is Setting other)
        {
            throw Refusal.OfOption($"{Setting.Test} serial looks only at the order of the values; leave out {other}, and test the fit separately");
        }

        if (arguments.Text(Setting.Distribution) is not null && LawCatalog.Find(arguments) is LawEntry entry && LawCatalog.Missing(entry, arguments) is [])
        {
            LawCatalog.Create(entry, arguments);
        }
    }

    internal static GoodnessResult Run(GoodnessInput input, Arguments arguments, RandomStream random, RunContext context)
    {
        Check(arguments);
        var options = GoodnessOptions.Read(arguments);
        Histogram observed = Counts(input.Observed, "the data");
        Hypothesis hypothesis = input switch
        {
            _ when options.Method == GoodnessMethod.Serial => SerialHypothesis.Create(
                observed, input.Sequence ?? throw Hypothesis.Untestable(
                    $"{Setting.Test} serial needs the raw values in order, not their counts; give one value a row, or use {Setting.Unweighted}"), options, context),
            { Law: DiscreteDistribution law } => LawHypothesis.Given(observed, law, options, context),
            { Versus: Histogram second } => TwoSampleHypothesis.Create(observed, Counts(second, $"{Setting.Versus}"), options, context),
            _ when arguments.Has(Setting.Distribution) => LawHypothesis.FromCatalog(observed, arguments, options, context),
            _ => TableHypothesis.Create(observed, input.Expected, options, context),
        };
        return new Verdict(hypothesis, options, random, context).Reach();
    }

    private static GoodnessResult Run(GoodnessInput input, GoodnessOptions? options, RandomStream? random) =>
        Run(input, (options ?? new()).ToArguments(), random ?? new RandomStream(), RunContext.Silent);

    private static Histogram Counts(Histogram histogram, string place)
    {
        if (histogram.IsWhole)
        {
            return histogram.TotalCount > 0 ? histogram : throw new DiscreteRvException(ErrorKind.NothingToDraw, $"{place} has no observations to test");
        }

        int row = Array.FindIndex(histogram.Weights.ToArray(), weight => !double.IsInteger(weight));
        throw row < 0
            ? new DiscreteRvException(ErrorKind.LimitExceeded, $"the counts in {place} add up to more than 2^63-1, which is the limit for a test")
            : Hypothesis.Untestable(
                $"value {Show.Quoted(histogram.Value(row))} in {place} has the count {Show.Number(histogram.Weights[row])}, and a test needs whole counts; choose them with {Setting.Weight}, and give shares as {Setting.Expected}");
    }
}
