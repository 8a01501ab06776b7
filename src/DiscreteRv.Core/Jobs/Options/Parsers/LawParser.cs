namespace DiscreteRv;

/// <summary>Turns <c>--dist</c>, <c>--mass</c> and the parameters of laws into typed ones.</summary>
internal static class LawParser
{
    /// <summary>The law, or null if the options name none. In PowerShell it may come as a law, or as a function.</summary>
    public static DiscreteDistribution? Parse(Arguments arguments, RunContext context)
    {
        arguments.Exclude(Setting.Distribution, "use one of them", Setting.Mass);
        if (arguments[Setting.Distribution] is string)
        {
            (LawEntry entry, LawParameters given) = ParseNamed(arguments);
            return LawCatalog.Create(entry, given);
        }

        if (arguments.FirstGiven(LawCatalog.ParameterNames) is Setting parameter)
        {
            throw Refusal.OfOption($"{parameter} is a parameter of a named law; name the law with {Setting.Distribution}");
        }

        arguments.Require([Setting.ZeroInflation], Setting.Distribution, Setting.Mass);
        DiscreteDistribution? law = ParseUnnamed(arguments, context);
        return law is null ? null : LawCatalog.Inflate(law, arguments.Real(Setting.ZeroInflation));
    }

    /// <summary>The law that <c>--dist</c> names, and those of its parameters that were given.</summary>
    public static (LawEntry Entry, LawParameters Given) ParseNamed(Arguments arguments)
    {
        string name = arguments.Choice(Setting.Distribution, LawCatalog.Names);
        LawParameters given = ParseParameters(arguments);
        return (LawCatalog.Find(name, given), given);
    }

    /// <summary>Every parameter of any law that was given, and the range.</summary>
    public static LawParameters ParseParameters(Arguments arguments)
    {
        LawParameters given = LawParameters.None;
        foreach (Setting name in LawCatalog.AllSettings.Where(arguments.Has))
        {
            given = arguments[name] is true ? given.WithSwitch(name) : given.With(name, arguments.Number(name)!.Value);
        }

        return given;
    }

    public static DiscreteDistribution InRange(DiscreteDistribution law, Arguments arguments) =>
        law.Between(arguments.Whole(Setting.Min), arguments.Whole(Setting.Max));

    /// <summary>The law in a few words, for a picture.</summary>
    public static string Title(Arguments arguments)
    {
        string law = arguments.Text(Setting.Distribution) ?? arguments.Text(Setting.Mass) ?? "law";
        return string.Join(", ", LawCatalog.AllSettings.Where(arguments.Has).Select(Describe).Prepend(law));

        string Describe(Setting name) =>
            arguments[name] is true ? Flags.NameOf(name) : $"{Flags.NameOf(name)} {arguments.Number(name)}";
    }

    private static DiscreteDistribution? ParseUnnamed(Arguments arguments, RunContext context)
    {
        if (!arguments.Has(Setting.Mass))
        {
            return arguments[Setting.Distribution] is DiscreteDistribution law ? InRange(law, arguments) : null;
        }

        long min = arguments.Whole(Setting.Min) ?? 0;
        long? max = arguments.Whole(Setting.Max);
        return arguments[Setting.Mass] switch
        {
            string formula => CustomDistribution.Create(formula, min, max, context),
            Func<long, double> mass => CustomDistribution.Create(mass, min, max, context),
            _ => null,
        };
    }
}
