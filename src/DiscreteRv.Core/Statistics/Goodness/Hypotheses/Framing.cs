namespace DiscreteRv;

/// <summary>Turns data, and what it is tested against, into a hypothesis about counts in cells.</summary>
internal sealed class Framing(GoodnessOptions options, RunContext context)
{
    public Hypothesis Of(DataGroup group, TestTarget target)
    {
        DataGroup data = Prepare(group, "the data");
        if (options.Method == GoodnessMethod.Serial)
        {
            return SerialHypothesis.Create(data, options, context);
        }

        return target switch
        {
            TestTarget.GivenLaw given => OfLaw(data, given.Law),
            TestTarget.NamedLaw named => OfModel(data, named.Model),
            TestTarget.Sample sample => OfSamples([data, Prepare(sample.Other, $"{Setting.Versus}")], Wording.TwoSamples),
            TestTarget.Weights weights => OfWeights(data, weights.Table, Wording.Fit("the expected weights")),
            _ => OfEqualFrequencies(data),
        };
    }

    public Hypothesis Between(IReadOnlyList<DataGroup> groups)
    {
        if (groups.Count < 2)
        {
            throw Refusal.OfInput(
                $"{Setting.Between} needs two groups or more, and the data has {Show.Many(groups.Count, "group")}");
        }

        if (options.Method == GoodnessMethod.Serial)
        {
            throw Refusal.OfOption($"{Setting.Test} serial looks at the order of one sample, and cannot compare groups");
        }

        DataGroup[] samples = [.. groups.Select(group => Prepare(group, $"the group {group.Key.Quoted}"))];
        return OfSamples(samples, Wording.Groups(samples.Length));
    }

    /// <summary>Refuses weights that are no counts of observations.</summary>
    /// <param name="histogram">The weights.</param>
    /// <param name="place">What they are called in the message.</param>
    /// <param name="otherRemedy">The end of the message for a weight that is not whole.</param>
    public static void RequireCounts(Histogram histogram, string place, string otherRemedy = "")
    {
        if (histogram.IsWhole && histogram.TotalCount == 0)
        {
            throw new DiscreteRvException(ErrorKind.NothingToDraw, $"{place} has no observations to test");
        }

        if (histogram.IsWhole)
        {
            return;
        }

        int row = Array.FindIndex(histogram.Weights.ToArray(), weight => !double.IsInteger(weight));
        if (row < 0)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, $"the counts in {place} add up to more than 2^63-1, which is the limit for a test");
        }

        throw Refusal.OfInput(
            $"value {Show.Quoted(histogram.Value(row))} in {place} has the "
            + $"count {Show.Number(histogram.Weights[row])}, "
            + $"and a test needs whole counts; choose them with {Setting.Weight}{otherRemedy}");
    }

    /// <summary>The counts that are tested: those of the values, or of their leading digits.</summary>
    private DataGroup Prepare(DataGroup data, string place)
    {
        RequireCounts(data.Histogram, place, $", and give shares as {Setting.Expected}");
        return options.LeadingDigits is int digits ? LeadingDigits.Of(data, digits, context) : data;
    }

    private Hypothesis OfLaw(DataGroup data, DiscreteDistribution law) =>
        Within(ValueLimits.Of(law), data, sample => LawHypothesis.Given(sample, law, options, context));

    private Hypothesis OfModel(DataGroup data, LawModel model)
    {
        return Within(ValueLimits.Of(model.Given, model.IsZeroInflated), data, Fit);

        Hypothesis Fit(IntegerSample sample) =>
            LawHypothesis.Named(sample, new LawFit(model, sample, context.Cancellation), options, context);
    }

    private Hypothesis Within(ValueLimits limits, DataGroup data, Func<IntegerSample, Hypothesis> frame)
    {
        DataGroup kept = limits.Apply(data, options.Outside, context);
        Hypothesis hypothesis = frame(IntegerSample.Read(kept, $", or test against {Setting.Expected} weights"));
        if (hypothesis.Table.Impossible.Count > 0)
        {
            hypothesis.Table.ImpossibleAdvice = limits.Advice(kept);
        }

        return hypothesis;
    }

    private Hypothesis OfSamples(DataGroup[] samples, Wording wording) =>
        SampleComparison.Create(samples, wording, options, context);

    private Hypothesis OfWeights(DataGroup data, DataGroup weights, Wording wording) =>
        TableHypothesis.OfWeights(data, weights, wording, options, context);

    private Hypothesis OfEqualFrequencies(DataGroup data)
    {
        if (options.LeadingDigits is not int digits)
        {
            return TableHypothesis.OfEqualFrequencies(data, options, context);
        }

        // Digits that never came up count too.
        var equal = DataGroup.Of(Histogram.FromObservations(LeadingDigits.Labels(digits)));
        Hypothesis hypothesis = OfWeights(data, equal, Wording.EqualFrequencies);
        hypothesis.Table.Notes.Add(
            $"Leading digits are seldom equally frequent; {Setting.Distribution} benford tests Benford's law.");
        return hypothesis;
    }
}
