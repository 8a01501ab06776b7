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
        BetaBinomial.Entry,
        Benford.Entry,
    ];

    public static string[] Names { get; } = [.. All.Select(law => law.Name)];

    /// <summary>Every law in each of its forms.</summary>
    public static IEnumerable<LawEntry> Forms => All.Concat(All.Select(law => law.ByMean).OfType<LawEntry>());

    /// <summary>The settings that every law takes.</summary>
    public static Setting[] CommonSettings { get; } = [Setting.Min, Setting.Max, Setting.ZeroInflation];

    /// <summary>The settings that only some laws take.</summary>
    public static Setting[] ParameterNames { get; } =
        [.. All.SelectMany(law => law.Parameters).Select(parameter => parameter.Name).Except(CommonSettings)];

    /// <summary>Everything that <see cref="LawParameters"/> can hold.</summary>
    public static Setting[] AllSettings { get; } = [.. ParameterNames, .. CommonSettings];

    /// <summary>The law of a name, in any letter case. Refuses the parameters of other laws.</summary>
    public static LawEntry Find(string name, LawParameters given)
    {
        string known = SettingValue.Choice(Setting.Distribution, name, Names);
        LawEntry law = All.First(entry => entry.Name == known);
        if (law.ByMean is LawEntry byMean && given.Has(Setting.Mean))
        {
            law = given.Has(Setting.Probability)
                ? throw Refusal.OfOption($"the {known} law takes {Setting.Mean} or {Setting.Probability}, not both")
                : byMean;
        }

        foreach (Setting setting in given.Names)
        {
            if (!CommonSettings.Contains(setting) && !Array.Exists(law.Parameters, own => own.Name == setting))
            {
                string taken = string.Join(" and ", law.Parameters.Select(own => $"{own.Name} ({own.Range})"));
                throw Refusal.OfOption($"{setting} is no parameter of the {known} law, which takes {taken}");
            }
        }

        return law;
    }

    /// <summary>The parameters that the law needs and that are not given.</summary>
    public static LawParameter[] Missing(LawEntry law, LawParameters given) =>
        Array.FindAll(law.Parameters, parameter => !parameter.IsOptional && !given.Has(parameter.Name));

    public static void RequireAll(LawEntry law, LawParameters given)
    {
        if (Missing(law, given) is [LawParameter missing, ..])
        {
            throw Refusal.OfOption(
                $"the {law.Name} law needs {missing.Name} ({missing.Range}), "
                + $"as in {Setting.Distribution} {law.Name} {law.Example}");
        }
    }

    /// <summary>The law with its parameters, conditioned on its range, and then with its extra zeros.</summary>
    public static DiscreteDistribution Create(LawEntry law, LawParameters given)
    {
        RequireAll(law, given);
        return Inflate(law.Create(given).Between(given.Min, given.Max), given.ZeroInflation);
    }

    /// <summary>A law with extra zeros, or the law itself when there are none.</summary>
    public static DiscreteDistribution Inflate(DiscreteDistribution law, double? zeroInflation) =>
        zeroInflation is null or 0 ? law : new ZeroInflated(law, zeroInflation.Value);
}
