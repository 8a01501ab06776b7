namespace DiscreteRv;

/// <summary>Binds a draw from a law, whose arguments are the law's own settings.</summary>
internal static class LawBinder
{
    public static ColumnDraw Bind(string name, DrawCall call, TablePlan plan)
    {
        Dictionary<Setting, DrawArgument> arguments = call.Match(SettingsOf(name));
        LawParameters constant = LawParameters.None;
        var varying = new Dictionary<Setting, RowFormula>();
        foreach ((Setting setting, DrawArgument argument) in arguments)
        {
            if (IsSwitch(setting))
            {
                constant = argument.IsOn() ? constant.WithSwitch(setting) : constant;
                continue;
            }

            RowFormula formula = ColumnScope.BindNumber(argument.NamedValue(), plan);
            if (formula.Constant is Cell value)
            {
                constant = constant.With(setting, value.Amount);
            }
            else
            {
                varying.Add(setting, formula);
            }
        }

        RequireAll(name, call, varying.Keys.Aggregate(constant, (given, setting) => given.With(setting, 0)));
        try
        {
            return varying.Count == 0
                ? new LawDraw(LawCatalog.Create(LawCatalog.Find(name, constant), constant))
                : new VaryingLawDraw(name, constant, [.. varying.Keys], [.. varying.Values]);
        }
        catch (DiscreteRvException cause)
        {
            throw (Blamed(cause, arguments) ?? call.Name).Fault(cause);
        }
    }

    /// <summary>Binds a law that is given by its masses, as a formula in k.</summary>
    public static ColumnDraw BindMass(DrawCall call, TablePlan plan)
    {
        if (call.Arguments is not [{ Name: null } masses, ..])
        {
            throw call.Name.Fault("mass needs a formula in k first, as in mass(1/k, min=1, max=10)");
        }

        var given = new Arguments().Set(Setting.Mass, masses.Value.Unquoted);
        DrawCall rest = call with { Arguments = [.. call.Arguments.Skip(1)] };
        foreach ((Setting setting, DrawArgument argument) in rest.Match(LawCatalog.CommonSettings))
        {
            Cell value = ColumnScope.BindNumber(argument.NamedValue(), plan).Constant
                ?? throw argument.Value.Fault("the arguments of mass cannot change from row to row");
            given.Set(setting, value.Amount);
        }

        return new LawDraw(masses.Value.Check(() => LawParser.Parse(given, plan.Context)!));
    }

    private static bool IsSwitch(Setting setting) =>
        LawCatalog.All.SelectMany(law => law.Parameters).Any(own => own.Name == setting && own.Kind == ParameterKind.Switch);

    private static Setting[] SettingsOf(string name)
    {
        IEnumerable<LawParameter> own = LawCatalog.Forms.Where(form => form.Name == name).SelectMany(form => form.Parameters);
        return [.. own.Select(parameter => parameter.Name).Union(LawCatalog.CommonSettings)];
    }

    private static void RequireAll(string name, DrawCall call, LawParameters given)
    {
        LawEntry law = call.Name.Check(() => LawCatalog.Find(name, given));
        if (LawCatalog.Missing(law, given) is [LawParameter missing, ..])
        {
            throw call.Name.Fault(ArgumentNames.Spelling.Apply($"{name} needs {missing.Name}= ({missing.Range})"));
        }
    }

    // The value of the argument that a refusal starts by naming.
    private static TextPiece? Blamed(DiscreteRvException cause, Dictionary<Setting, DrawArgument> arguments)
    {
        foreach ((Setting setting, DrawArgument argument) in arguments)
        {
            if (cause.MarkedMessage.StartsWith(setting.ToString(), StringComparison.Ordinal))
            {
                return argument.Value;
            }
        }

        return null;
    }
}
