namespace DiscreteRv;

/// <summary>Draws from a named law whose parameters change from draw to draw. It is not thread-safe.</summary>
internal sealed class VaryingLaw
{
    // About as many plain draws as cost what one from DoublingSteps does.
    private const int PlainRounds = 12;

    private readonly LawEntry _entry;
    private readonly bool _hasRange;
    private readonly bool _hasExtraZeros;
    private readonly LawParameters.Scratch _parameters;

    /// <summary>Finds the law, and refuses a parameter that it lacks or does not take.</summary>
    /// <param name="name">The name of the law.</param>
    /// <param name="constant">The parameters that are the same for every draw.</param>
    /// <param name="varying">The others, in the order in which <see cref="Draw"/> gets their values.</param>
    public VaryingLaw(string name, LawParameters constant, Setting[] varying)
    {
        LawParameters named = varying.Aggregate(constant, (parameters, setting) => parameters.With(setting, 0));
        _entry = LawCatalog.Find(name, named);
        LawCatalog.RequireAll(_entry, named);
        _hasRange = named.Has(Setting.Min) || named.Has(Setting.Max);
        _hasExtraZeros = named.Has(Setting.ZeroInflation);
        _parameters = new LawParameters.Scratch(constant, varying);
    }

    /// <summary>Draws once, and takes one position of the stream. A value out of range is refused by name.</summary>
    public long Draw(RandomStream random, ReadOnlySpan<Amount> values)
    {
        LawParameters given = _parameters.Fill(values);
        RandomStream side = random.NextSide();
        long value = _hasRange ? DrawInRange(side, given) : _entry.Draw(side, given);
        if (!_hasExtraZeros)
        {
            return value;
        }

        // The law is drawn from even for an extra zero, so that a bad parameter is refused whatever the seed.
        double zeroInflation = Parameter.Probability(Setting.ZeroInflation, given.GivenReal(Setting.ZeroInflation));
        return side.Chance(zeroInflation) ? 0 : value;
    }

    // A plain draw that lands in the range has the conditional law, and so has the draw that follows the misses.
    private long DrawInRange(RandomStream side, LawParameters given)
    {
        long? min = given.Min;
        long? max = given.Max;
        try
        {
            for (int round = 0; round < PlainRounds; round++)
            {
                long value = _entry.Draw(side, given);
                if (value >= (min ?? long.MinValue) && value <= (max ?? long.MaxValue))
                {
                    return value;
                }
            }
        }
        catch (DiscreteRvException error) when (error.Kind == ErrorKind.LimitExceeded && max is not null)
        {
            // A value past 2^63-1 is one more miss. If a parameter is at fault, making the law says so again.
        }

        return DoublingSteps.Draw(side, _entry.Create(given), min, max);
    }
}
