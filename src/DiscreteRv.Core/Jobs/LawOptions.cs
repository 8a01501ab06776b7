namespace DiscreteRv;

/// <summary>Makes the law that <c>--dist</c> or <c>--mass</c> names.</summary>
internal static class LawOptions
{
    /// <summary>The law, or null if the options name none. In PowerShell <c>dist</c> may be a law, and <c>mass</c> a function.</summary>
    public static DiscreteDistribution? Create(Arguments arguments, Work work)
    {
        arguments.Exclude("dist", "use one of them", "mass");
        if (arguments["dist"] is string)
        {
            return LawCatalog.Create(LawCatalog.Find(arguments), arguments);
        }

        if (Array.Find(LawCatalog.ParameterNames, arguments.Has) is string parameter)
        {
            throw Arguments.Refusal($"--{parameter} is a parameter of a named law; name the law with --dist");
        }

        Func<long, double>? mass = arguments.Text("mass") is string formula ? Formula.Parse(formula) : arguments["mass"] as Func<long, double>;
        return mass is not null ? CustomDistribution.Create(mass, arguments.Whole("min") ?? 0, arguments.Whole("max"), work)
            : arguments["dist"] is DiscreteDistribution law ? InRange(law, arguments)
            : null;
    }

    public static DiscreteDistribution InRange(DiscreteDistribution law, Arguments arguments) => law.Between(arguments.Whole("min"), arguments.Whole("max"));

    /// <summary>The law in a few words, for a picture.</summary>
    public static string Title(Arguments arguments) => string.Join(", ", LawCatalog.ParameterNames.Concat(["min", "max"]).Where(arguments.Has)
        .Select(name => arguments[name] is true ? name : $"{name} {arguments.Number(name)}").Prepend(arguments.Text("dist") ?? arguments.Text("mass") ?? "law"));

    /// <summary>The law of a table whose values are whole numbers.</summary>
    public static DiscreteDistribution FromTable(Histogram histogram)
    {
        long[] values = [.. Enumerable.Range(0, histogram.Count).Select(i => NumberText.TryPlain(histogram.Utf8Value(i), out Amount value) && value.IsWhole
            ? value.Whole
            : throw new DiscreteRvException(ErrorKind.InvalidInput,
                $"the value {Show.Quoted(histogram.Value(i))} is not a whole number, and only a table of those can be a law or take --min and --max"))];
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
