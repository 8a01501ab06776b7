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
        Run(DataGroup.Of(observed), new TestTarget.GivenLaw(law), options, random);

    /// <summary>Tests counts against weights, matched by value.</summary>
    /// <param name="observed">The counts.</param>
    /// <param name="expected">The weights.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult AgainstWeights(Histogram observed, Histogram expected, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(DataGroup.Of(observed), new TestTarget.Weights(DataGroup.Of(expected)), options, random);

    /// <summary>Fits all the parameters of a named law by maximum likelihood, and tests the fit.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">A name such as <c>poisson</c> or <c>negative-binomial</c>.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result, with the estimates in <see cref="GoodnessResult.Parameters"/>.</returns>
    public static GoodnessResult Fit(Histogram observed, string law, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(DataGroup.Of(observed), new TestTarget.NamedLaw(LawCatalog.Find(law, LawParameters.None), LawParameters.None), options, random);

    /// <summary>Tests whether two samples come from one distribution.</summary>
    /// <param name="first">The counts of one sample.</param>
    /// <param name="second">The counts of the other.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult Versus(Histogram first, Histogram second, GoodnessOptions? options = null, RandomStream? random = null) =>
        Run(DataGroup.Of(first), new TestTarget.Sample(DataGroup.Of(second)), options, random);

    /// <summary>Tests whether two or more groups all come from one distribution.</summary>
    /// <param name="groups">The counts of each group. In the result they are named 1, 2, 3 and so on.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentNullException">The list or one of its groups is null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Between(IReadOnlyList<Histogram> groups, GoodnessOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(groups);
        DataGroup[] named = [.. groups.Select(Named)];
        return Run(named, options ?? new(), random ?? new RandomStream(), RunContext.Silent);

        static DataGroup Named(Histogram group, int index)
        {
            ArgumentNullException.ThrowIfNull(group, nameof(groups));
            return DataGroup.Of(group).WithKey(new GroupKey(Show.Number(index + 1)));
        }
    }

    /// <summary>Tests whether each value is independent of the one before.</summary>
    /// <param name="values">The observations, in order.</param>
    /// <param name="options">The settings, whose method is ignored.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    public static GoodnessResult Serial(IReadOnlyList<string> values, GoodnessOptions? options = null, RandomStream? random = null)
    {
        var observed = Histogram.FromObservations(values);
        var tally = new Tally(observed) { Sequence = [.. values.Select(observed.IndexOf)] };
        var dataset = new Dataset(Schema.Plain, [tally], ValueOptions.Default, RunContext.Silent);
        options = (options ?? new()) with { Method = GoodnessMethod.Serial };
        return Run(dataset.Groups[0], new TestTarget.None(), options, random);
    }

    /// <summary>Tests one group. The serial test needs its <see cref="DataGroup.Sequence"/>.</summary>
    internal static GoodnessResult Run(
        DataGroup data, TestTarget target, GoodnessOptions options, RandomStream random, RunContext context)
    {
        options.Check();
        data = Prepare(data, "the data", options, context);
        Hypothesis hypothesis = Frame(data, target, options, context);
        return new Verdict(hypothesis, options, random, context).Reach();
    }

    /// <summary>Tests whether two or more groups come from one distribution.</summary>
    internal static GoodnessResult Run(IReadOnlyList<DataGroup> groups, GoodnessOptions options, RandomStream random, RunContext context)
    {
        options.Check();
        if (groups.Count < 2)
        {
            throw Refusal.OfInput($"{Setting.Between} needs two groups or more, and the data has {Show.Many(groups.Count, "group")}");
        }

        if (options.Method == GoodnessMethod.Serial)
        {
            throw Refusal.OfOption($"{Setting.Test} serial looks at the order of one sample, and cannot compare groups");
        }

        DataGroup[] samples = [.. groups.Select(group => Prepare(group, $"the group {group.Key.Quoted}", options, context))];
        Hypothesis hypothesis = SampleComparison.Create(samples, Wording.Groups(samples.Length), options, context);
        return new Verdict(hypothesis, options, random, context).Reach();
    }

    private static GoodnessResult Run(DataGroup data, TestTarget target, GoodnessOptions? options, RandomStream? random) =>
        Run(data, target, options ?? new(), random ?? new RandomStream(), RunContext.Silent);

    private static Hypothesis Frame(DataGroup data, TestTarget target, GoodnessOptions options, RunContext context)
    {
        if (options.Method == GoodnessMethod.Serial)
        {
            return SerialHypothesis.Create(data, options, context);
        }

        switch (target)
        {
            case TestTarget.GivenLaw given:
                return LawHypothesis.Given(data, given.Law, options, context);
            case TestTarget.NamedLaw named:
                return LawHypothesis.FromCatalog(data, named.Entry, named.Given, options, context);
            case TestTarget.Sample sample:
                DataGroup other = Prepare(sample.Other, $"{Setting.Versus}", options, context);
                return SampleComparison.Create([data, other], Wording.TwoSamples, options, context);
            case TestTarget.Weights weights:
                return TableHypothesis.OfWeights(data, weights.Table, Wording.Fit("the expected weights"), options, context);
            case TestTarget.None when options.LeadingDigits is int digits:
                return EqualDigits(data, digits, options, context);
            default:
                return TableHypothesis.OfEqualFrequencies(data, options, context);
        }
    }

    // Digits that never came up count too.
    private static Hypothesis EqualDigits(DataGroup data, int digits, GoodnessOptions options, RunContext context)
    {
        string[] labels = LeadingDigits.Labels(digits);
        var equal = DataGroup.Of(Histogram.FromObservations(labels));
        Hypothesis hypothesis = TableHypothesis.OfWeights(data, equal, Wording.EqualFrequencies, options, context);
        hypothesis.Table.Notes.Add($"Leading digits are seldom equally frequent; {Setting.Distribution} benford tests Benford's law.");
        return hypothesis;
    }

    /// <summary>The counts that are tested: those of the values, or of their leading digits.</summary>
    private static DataGroup Prepare(DataGroup data, string place, GoodnessOptions options, RunContext context)
    {
        RequireCounts(data.Histogram, place);
        return options.LeadingDigits is int digits ? LeadingDigits.Of(data, digits, context) : data;
    }

    private static void RequireCounts(Histogram histogram, string place)
    {
        if (histogram.IsWhole && histogram.TotalCount > 0)
        {
            return;
        }

        if (histogram.IsWhole)
        {
            throw new DiscreteRvException(ErrorKind.NothingToDraw, $"{place} has no observations to test");
        }

        int row = Array.FindIndex(histogram.Weights.ToArray(), weight => !double.IsInteger(weight));
        throw row < 0
            ? new DiscreteRvException(ErrorKind.LimitExceeded, $"the counts in {place} add up to more than 2^63-1, which is the limit for a test")
            : Refusal.OfInput(
                $"value {Show.Quoted(histogram.Value(row))} in {place} has the count {Show.Number(histogram.Weights[row])}, and a test needs whole counts; choose them with {Setting.Weight}, and give shares as {Setting.Expected}");
    }
}
