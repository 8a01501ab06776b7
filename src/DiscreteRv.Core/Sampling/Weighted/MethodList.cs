namespace DiscreteRv;

/// <summary>
/// Named ways to make a sampler, each with the one setting that tunes it, if any. The first is the default.
/// </summary>
internal sealed class MethodList<TMaker>(params (string Name, Setting? Tuning, TMaker Make)[] methods)
{
    public string[] Names { get; } = [.. methods.Select(method => method.Name)];

    public MethodChoice Default => new(Names[0]);

    /// <summary>The method of a name, or the default for null. Refuses tuning that it does not take.</summary>
    public MethodChoice Choose(string? name, MethodTuning tuning)
    {
        string chosen = SettingValue.Choice(Setting.Method, name ?? Names[0], Names);
        Setting? taken = methods[Array.IndexOf(Names, chosen)].Tuning;
        foreach (Setting setting in tuning.Given)
        {
            if (setting != taken)
            {
                throw DoesNotApply(setting, chosen);
            }
        }

        return new MethodChoice(chosen, tuning);
    }

    public TMaker MakerOf(MethodChoice choice) => methods[Array.IndexOf(Names, choice.Name)].Make;

    private DiscreteRvException DoesNotApply(Setting setting, string name)
    {
        string[] takers =
            [.. methods.Where(method => method.Tuning == setting).Select(method => $"{Setting.Method} {method.Name}")];
        string alternative = takers.Length > 0 ? $", or use {string.Join(" or ", takers)}" : "";
        return Refusal.OfOption($"{setting} does not apply to {Setting.Method} {name}; leave it out{alternative}");
    }
}
