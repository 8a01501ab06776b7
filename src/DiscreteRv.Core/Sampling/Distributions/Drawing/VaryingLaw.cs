namespace DiscreteRv;

/// <summary>Draws from a named law whose parameters change from draw to draw. It is not thread-safe.</summary>
internal sealed class VaryingLaw
{
    private readonly LawEntry _entry;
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
        _parameters = new LawParameters.Scratch(constant, varying);
    }

    /// <summary>Draws once, and takes one position of the stream. A value out of range is refused by name.</summary>
    public long Draw(RandomStream random, ReadOnlySpan<Amount> values) =>
        LawCatalog.Create(_entry, _parameters.Fill(values)).Sample(random);
}
