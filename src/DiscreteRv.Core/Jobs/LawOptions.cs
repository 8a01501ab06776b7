namespace DiscreteRv;

/// <summary>Makes the law that <c>--dist</c> or <c>--mass</c> names.</summary>
internal static class LawOptions
{
    /// <summary>The law, or null if the options name none. In PowerShell <c>dist</c> may be a law, and <c>mass</c> a function.</summary>
    public static DiscreteDistribution? Create(Arguments arguments, RunContext context)
    {
        arguments.Exclude(Setting.Distribution, "use one of them", Setting.Mass);
        if (arguments[Setting.Distribution] is string)
        {
            return LawCatalog.Create(LawCatalog.Find(arguments), arguments);
        }

        if (arguments.FirstGiven(LawCatalog.ParameterNames) is Setting parameter)
        {
            throw Refusal.OfOption($"{parameter} is a parameter of a named law; name the law with {Setting.Distribution}");
        }

        Func<long, double>? mass = arguments.Text(Setting.Mass) is string formula ? Formula.Parse(formula) : arguments[Setting.Mass] as Func<long, double>;
        return mass is not null ? CustomDistribution.Create(mass, arguments.Whole(Setting.Min) ?? 0, arguments.Whole(Setting.Max), context)
            : arguments[Setting.Distribution] is DiscreteDistribution law ? InRange(law, arguments)
            : null;
    }

    public static DiscreteDistribution InRange(DiscreteDistribution law, Arguments arguments) => law.Between(arguments.Whole(Setting.Min), arguments.Whole(Setting.Max));

    /// <summary>The law in a few words, for a picture.</summary>
    public static string Title(Arguments arguments) => string.Join(", ", LawCatalog.ParameterNames.Concat([Setting.Min, Setting.Max]).Where(arguments.Has)
        .Select(name => arguments[name] is true ? Flags.NameOf(name) : $"{Flags.NameOf(name)} {arguments.Number(name)}").Prepend(arguments.Text(Setting.Distribution) ?? arguments.Text(Setting.Mass) ?? "law"));

    /// <summary>The law of a table whose values are whole numbers.</summary>
    public static DiscreteDistribution FromTable(Histogram histogram)
    {
        long[] values = [.. Enumerable.Range(0, histogram.Count).Select(i => NumberText.TryPlain(histogram.Utf8Value(i), out Amount value) && value.IsWhole
            ? value.Whole
            : throw new DiscreteRvException(ErrorKind.InvalidInput,
                $"the value {Show.Quoted(histogram.Value(i))} is not a whole number, and only a table of those can be a law or take {Setting.Min} and {Setting.Max}"))];
        long first = values.Min();
        if ((ulong)(values.Max() - first) >= Limits.DistinctValues)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded, "the values span more than 100,000,000, the limit for a law from a table; build an alias table instead");
        }

        double[] weights = new double[values.Max() - first + 1], shares = Weights.Probabilities(histogram.Weights);
        for (int i = 0; i < values.Length; i++)
        {
            weights[values[i] - first] += shares[i];
        }

        return TableDistribution.Create(first, weights);
    }
}
