namespace DiscreteRv;

/// <summary>Turns the options of <c>test</c> into typed ones, before any input is touched.</summary>
internal static class TestParser
{
    public static GoodnessOptions Parse(Arguments arguments)
    {
        string test = arguments.Choice(Setting.Test, GoodnessOptions.Names);
        var options = new GoodnessOptions
        {
            Method = (GoodnessMethod)Array.IndexOf(GoodnessOptions.Names, test),
            Alpha = arguments.Real(Setting.Alpha) ?? GoodnessOptions.UsualAlpha,
            MinExpected = arguments.Real(Setting.MinExpected),
            Simulate = arguments.Whole(Setting.Simulate, 1, GoodnessOptions.MostReplicates),
        };
        options.Check();
        RefuseConflicts(arguments, options);
        return options;
    }

    /// <summary>What the options alone say to test against. A second input takes its place once it is read.</summary>
    public static TestTarget ParseTarget(Arguments arguments, RunContext context)
    {
        if (arguments[Setting.Distribution] is string)
        {
            return ParseNamedLaw(arguments);
        }

        DiscreteDistribution? law = LawParser.Parse(arguments, context);
        return law is null ? new TestTarget.None() : new TestTarget.GivenLaw(law);
    }

    private static TestTarget.NamedLaw ParseNamedLaw(Arguments arguments)
    {
        (LawEntry entry, LawParameters given) = LawParser.ParseNamed(arguments);
        if (LawCatalog.Missing(entry, given) is [])
        {
            // Making the law checks the ranges of its parameters.
            LawCatalog.Create(entry, given);
        }

        return new TestTarget.NamedLaw(entry, given);
    }

    private static void RefuseConflicts(Arguments arguments, GoodnessOptions options)
    {
        Setting[] targets = [Setting.Distribution, Setting.Mass, Setting.Expected, Setting.Versus];
        for (int i = 0; i < targets.Length; i++)
        {
            arguments.Exclude(targets[i], "test against one thing at a time", targets[(i + 1)..]);
        }

        arguments.Require(LawCatalog.ParameterNames, Setting.Distribution);
        if (options.Method == GoodnessMethod.Serial && arguments.FirstGiven(targets) is Setting target)
        {
            throw Refusal.OfOption(
                $"{Setting.Test} serial looks only at the order of the values; "
                + $"leave out {target}, and test the fit separately");
        }

        arguments.Require([Setting.Min, Setting.Max], Setting.Distribution, Setting.Mass);
    }
}
