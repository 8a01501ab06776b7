namespace DiscreteRv;

/// <summary>
/// The options that a user gave, from either front end, before a command's parsers turn them into typed records.
/// </summary>
/// <remarks>
/// A value is true for a switch, or a text, a number, a list of texts, or an object that a cmdlet was given.
/// </remarks>
internal sealed class Arguments
{
    // A call gives a few options and is asked about a hundred, so a search through them beats hashing each name.
    private (Setting Name, object Value)[] _given = [];

    public object? this[Setting name]
    {
        get
        {
            foreach ((Setting given, object value) in _given)
            {
                if (given.Name == name.Name)
                {
                    return value;
                }
            }

            return null;
        }
    }

    public Arguments Set(Setting name, object value)
    {
        _given = [.. Array.FindAll(_given, option => option.Name != name), (name, value)];
        return this;
    }

    /// <summary>A copy that leaves some options out.</summary>
    public Arguments Without(params Setting[] names) =>
        new() { _given = Array.FindAll(_given, option => !names.Contains(option.Name)) };

    public bool Has(Setting name) => this[name] is not null;

    /// <summary>The first of some options that was given, or null.</summary>
    public Setting? FirstGiven(params ReadOnlySpan<Setting> names)
    {
        foreach (Setting name in names)
        {
            if (Has(name))
            {
                return name;
            }
        }

        return null;
    }

    public string? Text(Setting name) => this[name] as string;

    /// <summary>The values of an option that may be repeated, each as it was given.</summary>
    public IReadOnlyList<string> Texts(Setting name) => [.. Repeats(name).OfType<string>()];

    public Amount? Number(Setting name) => this[name] is object value ? SettingValue.Number(name, value) : null;

    public double? Real(Setting name) => Number(name)?.Value;

    public long? Whole(Setting name, long least = long.MinValue, long most = long.MaxValue) =>
        Number(name) is Amount value ? SettingValue.Whole(name, value, least, most) : null;

    /// <summary>One of some names. The first is the default.</summary>
    public string Choice(Setting name, IReadOnlyList<string> choices) =>
        Text(name) is string given ? SettingValue.Choice(name, given, choices) : choices[0];

    /// <summary>The items of a list, which may come as several values, with commas, or both.</summary>
    public IReadOnlyList<object> List(Setting name) => [.. Repeats(name).SelectMany(SettingValue.SplitAtCommas)];

    /// <summary>Refuses an option that was given together with any of some others.</summary>
    public void Exclude(Setting name, string remedy, params ReadOnlySpan<Setting> others)
    {
        if (Has(name) && FirstGiven(others) is Setting other)
        {
            throw Refusal.OfOption($"{name} cannot be used with {other}; {remedy}");
        }
    }

    /// <summary>Refuses any of some options that was given with none of the options that give it a meaning.</summary>
    public void Require(ReadOnlySpan<Setting> names, params ReadOnlySpan<Setting> anyOf)
    {
        if (FirstGiven(names) is Setting name && FirstGiven(anyOf) is null)
        {
            throw Refusal.OfOption($"{name} needs {string.Join(" or ", anyOf.ToArray())}");
        }
    }

    private object[] Repeats(Setting name) => this[name] switch
    {
        null => [],
        object[] many => many,
        object one => [one],
    };
}
