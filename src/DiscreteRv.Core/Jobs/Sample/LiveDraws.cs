namespace DiscreteRv;

/// <summary>Plain draws from a dynamic sampler, by its own method.</summary>
/// <param name="Count">How many.</param>
/// <param name="Takes">Whether each drawn value is removed.</param>
internal sealed record LiveDraws(long Count, bool Takes)
{
    private static readonly Setting[] PlainSettings =
        [Setting.Count, Setting.Seed, Setting.Secure, Setting.Quiet, Setting.Verbose, Setting.Encoding];

    /// <summary>
    /// Null when the options ask for more than plain draws, for which the sampler's weights are a table like any other.
    /// </summary>
    public static LiveDraws? From(Arguments arguments)
    {
        IEnumerable<Setting> others = SampleCommand.Spec.Options().Select(option => option.Setting).Except(PlainSettings);
        bool asksForMore = others.Any(arguments.Has);
        return asksForMore
            ? null
            : new LiveDraws(arguments.Whole(Setting.Count, least: 0) ?? 1, arguments.Has(Setting.Take));
    }

    public IEnumerable<string> Draw(LiveSampler sampler, RandomStream random)
    {
        if (Takes)
        {
            sampler.CheckTake(Count);
        }

        for (long i = 0; i < Count; i++)
        {
            yield return Takes ? sampler.Take(random) : sampler.Draw(random);
        }
    }
}
