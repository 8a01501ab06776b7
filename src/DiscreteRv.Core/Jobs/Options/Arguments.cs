namespace DiscreteRv;

/// <summary>The options that a user gave, from either front end, before the jobs turn them into typed records.</summary>
/// <remarks>A value is true for a switch, or a text, a number, a list of texts, or an object that a cmdlet was given.</remarks>
internal sealed class Arguments
{
    private readonly Dictionary<Setting, object> _values = [];

    public IEnumerable<Setting> Names => _values.Keys;

    public object? this[Setting name] => _values.GetValueOrDefault(name);

    public Arguments Set(Setting name, object value)
    {
        _values[name] = value;
        return this;
    }

    /// <summary>A copy that leaves some options out.</summary>
    public Arguments Without(params Setting[] names)
    {
        var copy = new Arguments();
        foreach ((Setting name, object value) in _values.Where(pair => !names.Contains(pair.Key)))
        {
            copy.Set(name, value);
        }

        return copy;
    }

    public bool Has(Setting name) => _values.ContainsKey(name);

    /// <summary>The first of some options that was given, or null.</summary>
    public Setting? FirstGiven(params Setting[] names) => Array.FindIndex(names, Has) is int index and >= 0 ? names[index] : null;

    public string? Text(Setting name) => this[name] as string;

    /// <summary>The values of an option that may be repeated, each as it was given.</summary>
    public IReadOnlyList<string> Texts(Setting name) => this[name] switch
    {
        string one => [one],
        object[] many => [.. many.OfType<string>()],
        _ => [],
    };

    public Amount? Number(Setting name) => this[name] is object value ? SettingValue.Number(name, value) : null;

    public double? Real(Setting name) => Number(name)?.Value;

    /// <summary>A number that is known to have been given.</summary>
    public double GivenReal(Setting name) => Real(name) ?? throw Refusal.OfOption($"{name} is needed");

    /// <summary>A whole number that is known to have been given.</summary>
    public long GivenWhole(Setting name) => Whole(name) ?? throw Refusal.OfOption($"{name} is needed");

    /// <summary>A count that is a law's parameter.</summary>
    public long GivenSize(Setting name) => Whole(name, 0, Limits.LawSize) ?? throw Refusal.OfOption($"{name} is needed");

    public long? Whole(Setting name, long least = long.MinValue, long most = long.MaxValue) =>
        Number(name) is Amount value ? SettingValue.Whole(name, value, least, most) : null;

    /// <summary>A number strictly between 0 and 1, such as a significance level.</summary>
    public double Fraction(Setting name, double usual) => SettingValue.Fraction(name, Real(name) ?? usual, usual);

    /// <summary>One of some names. The first is the default.</summary>
    public string Choice(Setting name, IReadOnlyList<string> choices) => SettingValue.Choice(name, Text(name) ?? choices[0], choices);

    /// <summary>The items of a list, which may come as several values, with commas, or both.</summary>
    public IReadOnlyList<object> List(Setting name) =>
    [
        .. (this[name] switch { null => [], object[] many => many, object one => new[] { one } })
            .SelectMany(item => item is string text ? text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) : new[] { item }),
    ];

    /// <summary>Refuses an option that was given together with any of some others.</summary>
    public void Exclude(Setting name, string remedy, params Setting[] others)
    {
        if (Has(name) && FirstGiven(others) is Setting other)
        {
            throw Refusal.OfOption($"{name} cannot be used with {other}; {remedy}");
        }
    }

    /// <summary>Refuses any of some options that was given with none of the options that give it a meaning.</summary>
    public void Require(Setting[] names, params Setting[] anyOf)
    {
        if (!anyOf.Any(Has) && FirstGiven(names) is Setting name)
        {
            throw Refusal.OfOption($"{name} needs {string.Join(" or ", anyOf)}");
        }
    }
}
