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
    public static string[] ParameterNames { get; } = [.. All.SelectMany(law => law.Parameters).Select(parameter => parameter.Name).Except(["min", "max"])];

    /// <summary>The law that <c>--dist</c> names, after refusing the parameters of other laws.</summary>
    public static LawEntry Find(Arguments arguments)
    {
        string name = arguments.Choice("dist", Names);
        LawEntry law = All.First(entry => entry.Name == name);
        string? foreign = ParameterNames.FirstOrDefault(option => arguments.Has(option) && law.Parameters.All(own => own.Name != option));
        return foreign is null ? law : throw Arguments.Refusal(
            $"--{foreign} is no parameter of the {name} law, which takes {string.Join(" and ", law.Parameters.Select(own => $"--{own.Name} ({own.Range})"))}");
    }

    /// <summary>The parameters that the options leave out.</summary>
    public static LawParameter[] Missing(LawEntry law, Arguments arguments) =>
        [.. law.Parameters.Where(parameter => parameter.Kind != ParameterKind.Switch && !arguments.Has(parameter.Name))];

    /// <summary>The law with its parameters, conditioned on <c>--min</c> and <c>--max</c>.</summary>
    public static DiscreteDistribution Create(LawEntry law, Arguments arguments) => Missing(law, arguments) is [LawParameter missing, ..]
        ? throw Arguments.Refusal($"the {law.Name} law needs --{missing.Name} ({missing.Range}), as in --dist {law.Name} {law.Example}")
        : law.Create(arguments).Between(arguments.Whole("min"), arguments.Whole("max"));
}
