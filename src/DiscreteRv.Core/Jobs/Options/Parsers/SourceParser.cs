namespace DiscreteRv;

/// <summary>Finds the law that is the source of a job, for the commands that take one in place of data.</summary>
internal static class SourceParser
{
    /// <summary>The law that the options name, or null.</summary>
    public static LawSource? Parse(Arguments arguments, RunContext context) =>
        LawParser.Parse(arguments, context) is DiscreteDistribution law
            ? new LawSource(law, LawParser.Title(arguments), arguments.FirstGiven(Setting.Distribution, Setting.Mass))
            : null;

    /// <summary>Makes a source of a law object that comes as the input, within any range that the options give.</summary>
    public static Func<DiscreteDistribution, LawSource> Adapter(Arguments arguments) =>
        law => new LawSource(LawParser.InRange(law, arguments), "", NamedBy: null);
}
