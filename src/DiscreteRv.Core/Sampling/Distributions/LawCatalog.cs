namespace DiscreteRv;

/// <summary>The named laws. A new law is one file in Laws and one line here.</summary>
internal static class LawCatalog
{
    public static IReadOnlyList<LawEntry> All { get; } =
    [
        Poisson.Entry,
        Binomial.Entry,
        Bernoulli.Entry,
        Geometric.Entry,
        NegativeBinomial.Entry,
        Hypergeometric.Entry,
        Logarithmic.Entry,
        Zipf.Entry,
        Pareto.Entry,
        DiscreteUniform.Entry,
        Dice.Entry,
        DiscreteNormal.Entry,
    ];

    public static string[] Names { get; } = [.. All.Select(law => law.Name)];

    /// <summary>The options that some law takes, apart from the range that all take.</summary>
    public static Setting[] ParameterNames { get; } = [.. All.SelectMany(law => law.Parameters).Select(parameter => parameter.Name).Except([Setting.Min, Setting.Max])];

    /// <summary>The law that <see cref="Setting.Distribution"/> names, after refusing the parameters of other laws.</summary>
    public static LawEntry Find(Arguments arguments)
    {
        string name = arguments.Choice(Setting.Distribution, Names);
        LawEntry law = All.First(entry => entry.Name == name);
        Setting? foreign = arguments.FirstGiven([.. ParameterNames.Except(law.Parameters.Select(own => own.Name))]);
        return foreign is null ? law : throw Refusal.OfOption(
            $"{foreign} is no parameter of the {name} law, which takes {string.Join(" and ", law.Parameters.Select(own => $"{own.Name} ({own.Range})"))}");
    }

    /// <summary>The parameters that the options leave out.</summary>
    public static LawParameter[] Missing(LawEntry law, Arguments arguments) =>
        [.. law.Parameters.Where(parameter => parameter.Kind != ParameterKind.Switch && !arguments.Has(parameter.Name))];

    /// <summary>The law with its parameters, conditioned on <see cref="Setting.Min"/> and <see cref="Setting.Max"/>.</summary>
    public static DiscreteDistribution Create(LawEntry law, Arguments arguments) => Missing(law, arguments) is [LawParameter missing, ..]
        ? throw Refusal.OfOption($"the {law.Name} law needs {missing.Name} ({missing.Range}), as in {Setting.Distribution} {law.Name} {law.Example}")
        : law.Create(arguments).Between(arguments.Whole(Setting.Min), arguments.Whole(Setting.Max));
}
