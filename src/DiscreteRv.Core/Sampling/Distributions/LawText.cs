namespace DiscreteRv;

/// <summary>A law as one short line for people to read, such as <c>poisson(mean=4,min=1,zero-inflation=0.2)</c>.</summary>
internal static class LawText
{
    private const string Unnamed = "custom";

    public static string Of(DiscreteDistribution law)
    {
        (string name, LawParameters given) = Describe(law);
        IEnumerable<string> terms = given.Names.Select(setting => $"{NameOf(setting)}={given.Number(setting)}");
        return $"{name}({string.Join(',', terms)})";
    }

    /// <summary>What a parameter is called in a result: <c>mean</c>, <c>zero-inflation</c>.</summary>
    public static string NameOf(Setting parameter) =>
        parameter == Setting.ZeroInflation ? "zero-inflation" : Spelling.Library.Of(parameter);

    private static (string Name, LawParameters Given) Describe(DiscreteDistribution law)
    {
        if (law is ZeroInflated inflated)
        {
            (string name, LawParameters given) = Describe(inflated.Distribution);

            // The other draws may have extra zeros of their own.
            double inner = given.ZeroInflation ?? 0;
            double share = inflated.ZeroInflation + ((1 - inflated.ZeroInflation) * inner);
            return (name, given.With(Setting.ZeroInflation, share));
        }

        if (law is Conditioned conditioned)
        {
            (string name, LawParameters given) = Describe(conditioned.Whole);
            return (name, WithRange(given, law, conditioned.Whole));
        }

        return law.Definition is LawDefinition named
            ? (named.Entry.Name, named.Given)
            : (Unnamed, WithRange(LawParameters.None, law, whole: null));
    }

    // An end that the whole law has anyway goes without saying.
    private static LawParameters WithRange(LawParameters given, DiscreteDistribution law, DiscreteDistribution? whole)
    {
        if (law.Min is long min && min != whole?.Min)
        {
            given = given.With(Setting.Min, min);
        }

        if (law.Max is long max && max != whole?.Max)
        {
            given = given.With(Setting.Max, max);
        }

        return given;
    }
}
