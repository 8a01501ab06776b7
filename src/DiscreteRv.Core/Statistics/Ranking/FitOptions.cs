namespace DiscreteRv;

/// <summary>How distributions are fitted.</summary>
public sealed record FitOptions
{
    /// <summary>Parameters to hold fixed, by name, such as <c>trials</c>, <c>min</c> or <c>zero-inflation</c>.</summary>
    /// <remarks>
    /// In a ranking each holds for the distributions that have it. A switch such as <c>failures</c> is on unless it is
    /// 0.
    /// </remarks>
    /// <exception cref="ArgumentNullException">It is set to null.</exception>
    public IReadOnlyDictionary<string, double> Fixed
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Fixed));
    } = new NamedNumbers([]);

    /// <summary>
    /// Whether to fit the zero-inflated form of each distribution that is named, in place of the plain one.
    /// </summary>
    public bool ZeroInflated { get; init; }

    /// <summary>The test of each fit, and what to do with observations beyond <c>min</c> and <c>max</c>.</summary>
    /// <exception cref="ArgumentNullException">It is set to null.</exception>
    public GoodnessOptions Test
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Test));
    } = new();

    internal LawParameters Given()
    {
        string[] names = [.. LawCatalog.AllSettings.Select(LawText.NameOf)];
        LawParameters given = LawParameters.None;
        foreach ((string name, double value) in Fixed)
        {
            int index = Array.FindIndex(names, known => SettingValue.IsSameName(known, name));
            if (index < 0)
            {
                throw Refusal.OfOption(
                    $"{Show.Quoted(name)} is no parameter of a distribution; use one of {string.Join(", ", names)}");
            }

            Setting setting = LawCatalog.AllSettings[index];
            if (setting != Setting.Failures)
            {
                given = given.With(setting, value);
            }
            else if (value != 0)
            {
                given = given.WithSwitch(setting);
            }
        }

        return given;
    }
}
