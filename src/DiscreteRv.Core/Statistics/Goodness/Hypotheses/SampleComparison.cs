namespace DiscreteRv;

/// <summary>Frames the hypothesis that two or more samples come from one distribution.</summary>
internal static class SampleComparison
{
    public static Hypothesis Create(
        IReadOnlyList<DataGroup> samples, Wording wording, GoodnessOptions options, RunContext context)
    {
        long[] sizes = [.. samples.Select(sample => sample.Histogram.TotalCount)];
        if (sizes.Sum(size => (decimal)size) > Limits.LawSize)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, "the samples hold more than 1e18 observations, which is the limit for comparing them");
        }

        if (samples.Count > 2 && options.Method == GoodnessMethod.KS)
        {
            throw Refusal.OfInput(
                $"{Setting.Test} ks compares two groups, and there are {Show.Grouped(samples.Count)}; "
                + $"use {Setting.Test} chi-square");
        }

        var matched = new MatchedValues(samples);
        bool isUnrelated = !matched.IsOrdered && matched.Values.TrueForAll(value => value.Counts.Count(count => count > 0) < 2);

        // The rule for merging applies to the smallest sample.
        double total = sizes.Sum();
        double smallest = sizes.Min();
        matched.Merge(value => value.Pooled * smallest / total, options, context);

        Hypothesis hypothesis = samples.Count == 2
            ? TwoSampleHypothesis.Create(matched, samples, wording)
            : GroupsHypothesis.Create(matched, samples);
        if (isUnrelated)
        {
            hypothesis.Table.Warnings.Add(
                "the samples have no value in common; "
                + "values that are no plain numbers or ranges match by their exact text");
        }

        return hypothesis;
    }
}
