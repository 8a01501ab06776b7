using System.Diagnostics.CodeAnalysis;

namespace DiscreteRv;

/// <summary>Tests whether counts fit a distribution, a table of weights or other samples.</summary>
/// <remarks>
/// To hold some parameters fixed, or to choose among distributions, use <see cref="DistributionFitter"/>.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in a required parameter.")]
public static class GoodnessTest
{
    /// <summary>Tests counts against a distribution.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">The distribution.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentNullException">The counts or the distribution are null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Against(
        Histogram observed, DiscreteDistribution law, GoodnessOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(observed);
        ArgumentNullException.ThrowIfNull(law);
        return Run(DataGroup.Of(observed), new TestTarget.GivenLaw(law), options, random);
    }

    /// <summary>Tests counts against weights, matched by value.</summary>
    /// <param name="observed">The counts.</param>
    /// <param name="expected">The weights.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentNullException">The counts or the weights are null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult AgainstWeights(
        Histogram observed, Histogram expected, GoodnessOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(observed);
        ArgumentNullException.ThrowIfNull(expected);
        return Run(DataGroup.Of(observed), new TestTarget.Weights(DataGroup.Of(expected)), options, random);
    }

    /// <summary>Fits all the parameters of a named distribution by maximum likelihood, and tests the fit.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">A name such as <c>negative-binomial</c> or <c>zero-inflated poisson</c>.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result, with the estimates in <see cref="GoodnessResult.Parameters"/>.</returns>
    /// <exception cref="ArgumentNullException">The counts or the name are null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Fit(
        Histogram observed, string law, GoodnessOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(observed);
        ArgumentNullException.ThrowIfNull(law);
        return Run(DataGroup.Of(observed), new TestTarget.NamedLaw(LawModel.Find(law, LawParameters.None)), options, random);
    }

    /// <summary>Fits all the parameters of a named distribution by maximum likelihood, and tests the fit.</summary>
    /// <param name="observed">Counts of whole numbers, or of ranges such as <c>10+</c>.</param>
    /// <param name="law">The distribution.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result, with the estimates in <see cref="GoodnessResult.Parameters"/>.</returns>
    /// <exception cref="ArgumentNullException">The counts are null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Fit(
        Histogram observed, DistributionFamily law, GoodnessOptions? options = null, RandomStream? random = null) =>
        Fit(observed, law.ToString(), options, random);

    /// <summary>Tests whether two samples come from one distribution.</summary>
    /// <param name="first">The counts of one sample.</param>
    /// <param name="second">The counts of the other.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentNullException">A sample is null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Versus(
        Histogram first, Histogram second, GoodnessOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        return Run(DataGroup.Of(first), new TestTarget.Sample(DataGroup.Of(second)), options, random);
    }

    /// <summary>Tests whether two or more groups all come from one distribution.</summary>
    /// <param name="groups">The counts of each group. In the result they are named 1, 2, 3 and so on.</param>
    /// <param name="options">The test and its settings.</param>
    /// <param name="random">The stream for a simulated p-value.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentNullException">The list or one of its groups is null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Between(
        IReadOnlyList<Histogram> groups, GoodnessOptions? options = null, RandomStream? random = null)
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
    /// <exception cref="ArgumentNullException">The list is null.</exception>
    /// <exception cref="DiscreteRvException">An option is out of range, or the counts cannot be tested.</exception>
    public static GoodnessResult Serial(
        IReadOnlyList<string> values, GoodnessOptions? options = null, RandomStream? random = null)
    {
        ArgumentNullException.ThrowIfNull(values);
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
        Hypothesis hypothesis = new Framing(options, context).Of(data, target);
        return new Verdict(hypothesis, options, random, context).Reach();
    }

    /// <summary>Tests whether two or more groups come from one distribution.</summary>
    internal static GoodnessResult Run(
        IReadOnlyList<DataGroup> groups, GoodnessOptions options, RandomStream random, RunContext context)
    {
        options.Check();
        Hypothesis hypothesis = new Framing(options, context).Between(groups);
        return new Verdict(hypothesis, options, random, context).Reach();
    }

    private static GoodnessResult Run(DataGroup data, TestTarget target, GoodnessOptions? options, RandomStream? random) =>
        Run(data, target, options ?? new(), random ?? new RandomStream(), RunContext.Silent);
}
