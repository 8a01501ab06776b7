namespace DiscreteRv;

/// <summary>Turns the options of <c>test</c> into typed ones, before any input is touched.</summary>
internal static class TestParser
{
    public static readonly string[] OutsideChoices = ["error", "skip"];

    public static GoodnessOptions Parse(Arguments arguments)
    {
        GoodnessOptions options = ParseSettings(arguments);
        RefuseConflicts(arguments, options);
        return options;
    }

    /// <summary>The settings of the test itself, which <c>fit</c> has too.</summary>
    public static GoodnessOptions ParseSettings(Arguments arguments)
    {
        string test = arguments.Choice(Setting.Test, GoodnessOptions.Names);
        var options = new GoodnessOptions
        {
            Method = (GoodnessMethod)Array.IndexOf(GoodnessOptions.Names, test),
            Alpha = arguments.Real(Setting.Alpha) ?? GoodnessOptions.UsualAlpha,
            MinExpected = arguments.Real(Setting.MinExpected),
            Simulate = arguments.Whole(Setting.Simulate, 1, GoodnessOptions.MostReplicates),
            Outside = ParseOutside(arguments),
            LeadingDigits = (int?)arguments.Whole(Setting.LeadingDigits, 1, LeadingDigits.Most),
        };
        options.Check();
        return options;
    }

    /// <summary>What the options alone say to test against. A second input takes its place once it is read.</summary>
    public static TestTarget ParseTarget(Arguments arguments, RunContext context)
    {
        if (arguments[Setting.Distribution] is string name)
        {
            return new TestTarget.NamedLaw(ParseModel(name, arguments));
        }

        DiscreteDistribution? law = LawParser.Parse(arguments, context);
        return law is null ? new TestTarget.None() : new TestTarget.GivenLaw(law);
    }

    /// <summary>Expected weights that are a list of bare numbers, or null. A file of that name comes first.</summary>
    public static PlainWeights? ParsePlainWeights(Arguments arguments, RunContext context)
    {
        if (arguments[Setting.Expected] is double[] numbers)
        {
            return Checked(numbers, haveSign: false);
        }

        string text = arguments.Text(Setting.Expected) ?? "";
        string[] parts = text.Split(',', StringSplitOptions.TrimEntries);
        if (parts.Length < 2 || !parts.All(part => NumberText.IsNumber(part)) || File.Exists(text))
        {
            return null;
        }

        double[] listed = [.. parts.Select(part => SettingValue.Number(Setting.Expected, part).Value)];
        return Checked(listed, haveSign: text.Contains('%', StringComparison.Ordinal));

        PlainWeights Checked(double[] weights, bool haveSign)
        {
            var plain = new PlainWeights(weights);
            if ((haveSign || weights.All(weight => weight < 1)) && !ChanceTotal.IsWhole(weights.Sum()))
            {
                context.Report(ChanceTotal.OfExpected(weights.Sum()));
            }

            return plain;
        }
    }

    private static OutsideValues ParseOutside(Arguments arguments)
    {
        if (!arguments.Has(Setting.Outside))
        {
            return OutsideValues.Impossible;
        }

        if (arguments[Setting.Distribution] is not DiscreteDistribution && !arguments.Has(Setting.Mass))
        {
            arguments.Require([Setting.Outside], Setting.Min, Setting.Max);
        }

        return arguments.Choice(Setting.Outside, OutsideChoices) == "skip" ? OutsideValues.Skip : OutsideValues.Error;
    }

    private static LawModel ParseModel(string name, Arguments arguments)
    {
        LawParameters given = LawParser.ParseParameters(arguments);
        if (LawModel.SplitName(name).Law == Benford.Entry.Name && arguments.Whole(Setting.LeadingDigits) is long digits)
        {
            if (given.Has(Setting.Digits) && given.GivenWhole(Setting.Digits) != digits)
            {
                throw Refusal.OfOption($"{Setting.Digits} and {Setting.LeadingDigits} differ; leave out {Setting.Digits}");
            }

            given = given.With(Setting.Digits, digits);
        }

        var model = LawModel.Find(name, given);
        if (model.Free.Length == 0)
        {
            // Making the law checks the ranges of its parameters.
            model.Create(given);
        }

        return model;
    }

    private static void RefuseConflicts(Arguments arguments, GoodnessOptions options)
    {
        Setting[] targets = [Setting.Distribution, Setting.Mass, Setting.Expected, Setting.Versus, Setting.Between];
        for (int i = 0; i < targets.Length; i++)
        {
            arguments.Exclude(targets[i], "test against one thing at a time", [.. targets.Skip(i + 1)]);
        }

        arguments.Require(LawCatalog.ParameterNames, Setting.Distribution);
        if (options.Method == GoodnessMethod.Serial && arguments.FirstGiven(targets) is Setting target)
        {
            throw Refusal.OfOption(
                $"{Setting.Test} serial looks only at the order of the values; "
                + $"leave out {target}, and test the fit separately");
        }

        if (arguments.Has(Setting.Outside) && arguments.FirstGiven(targets) is null)
        {
            throw Refusal.OfOption(
                $"{Setting.Outside} needs {Setting.Distribution} or {Setting.Mass}; "
                + "to test a range for equal frequencies, "
                + $"give {Setting.Distribution} uniform with {Setting.Min} and {Setting.Max}");
        }

        arguments.Require([Setting.Min, Setting.Max, Setting.Outside], Setting.Distribution, Setting.Mass);
    }
}
