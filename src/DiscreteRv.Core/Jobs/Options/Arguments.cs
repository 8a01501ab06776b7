using System.Globalization;

namespace DiscreteRv;

/// <summary>The options that a user gave, by flag name, from either front end. The rules for reading them live here once.</summary>
/// <remarks>A value is true for a switch, or a text, a number, a list of texts, or an object that a cmdlet was given.</remarks>
internal sealed class Arguments
{
    private readonly Dictionary<string, object> _values = [];

    public IEnumerable<string> Names => _values.Keys;

    public object? this[string name] => _values.GetValueOrDefault(name);

    public static DiscreteRvException Refusal(string message) => new(ErrorKind.InvalidOption, message);

    public static Amount ParseNumber(string name, object value)
    {
        if (value is not string text)
        {
            return value switch
            {
                Amount amount => amount,
                long whole => Amount.Of(whole),
                int whole => Amount.Of(whole),
                _ => Amount.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            };
        }

        NumberReadings readings = NumberText.Read(text.Replace("_", "", StringComparison.Ordinal));
        return readings.IsAmbiguous && text.Contains(',', StringComparison.Ordinal)
            ? throw Refusal($"--{name} {Show.Quoted(text)} could be {readings.Point} or {readings.Comma}; write it without the comma")
            : readings.Point ?? readings.Comma ?? (text.Equals("nan", StringComparison.OrdinalIgnoreCase)
                ? Amount.Of(double.NaN)
                : throw Refusal($"--{name} needs a number, not {Show.Quoted(text)}"));
    }

    public static ulong ParseSeed(object value) =>
        value is ulong seed || ulong.TryParse(Convert.ToString(value, CultureInfo.InvariantCulture)?.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out seed)
            ? seed
            : throw Refusal(
                $"--seed must be a whole number from 0 to 18446744073709551615, not {Show.Quoted(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")}");

    /// <summary>Whether two names differ only in letter case and hyphens.</summary>
    public static bool IsSameName(string one, string other)
    {
        return Bare(one).Equals(Bare(other), StringComparison.OrdinalIgnoreCase);

        static string Bare(string text) => text.Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
    }

    public Arguments Set(string name, object value)
    {
        _values[name] = value;
        return this;
    }

    /// <summary>A copy that leaves some options out.</summary>
    public Arguments Without(params string[] names)
    {
        var copy = new Arguments();
        foreach ((string name, object value) in _values.Where(pair => !names.Contains(pair.Key)))
        {
            copy.Set(name, value);
        }

        return copy;
    }

    public bool Has(string name) => _values.ContainsKey(name);

    public string? Text(string name) => this[name] as string;

    public Amount? Number(string name) => this[name] is object value ? ParseNumber(name, value) : null;

    public double? Real(string name) => Number(name)?.Value;

    /// <summary>A number that is known to have been given.</summary>
    public double GivenReal(string name) => Real(name) ?? throw Refusal($"--{name} is needed");

    /// <summary>A whole number that is known to have been given.</summary>
    public long GivenWhole(string name) => Whole(name) ?? throw Refusal($"--{name} is needed");

    /// <summary>A count that is a law's parameter.</summary>
    public long GivenSize(string name) => Whole(name, 0, Limits.LawSize) ?? throw Refusal($"--{name} is needed");

    public long? Whole(string name, long least = long.MinValue, long most = long.MaxValue) => Number(name) switch
    {
        null => null,
        { IsWhole: true, Whole: long whole } when whole >= least && whole <= most => whole,
        Amount other => throw Refusal(
            $"--{name} must be a whole number from {(least == long.MinValue ? "-2^63" : Show.Number(least))} to {most switch { long.MaxValue => "2^63-1", Limits.LawSize => "1e18", _ => Show.Grouped(most) }}, not {other}"),
    };

    /// <summary>A number strictly between 0 and 1, such as a significance level.</summary>
    public double Fraction(string name, double usual) => (Real(name) ?? usual) is double value && value is > 0 and < 1
        ? value
        : throw Refusal($"--{name} must be above 0 and below 1, such as {Show.Number(usual)}, not {Number(name)}");

    /// <summary>One of some names, in any letter case and with or without hyphens. The first is the default.</summary>
    public string Choice(string name, IReadOnlyList<string> choices)
    {
        string given = Text(name) ?? choices[0];
        return choices.FirstOrDefault(choice => IsSameName(choice, given))
            ?? throw Refusal($"--{name} {Show.Quoted(given)} is unknown; use one of {string.Join(", ", choices)}");
    }

    /// <summary>The items of a list, which may come as several values, with commas, or both.</summary>
    public IReadOnlyList<object> List(string name) =>
    [
        .. (this[name] switch { null => [], object[] many => many, object one => new[] { one } })
            .SelectMany(item => item is string text ? text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) : new[] { item }),
    ];

    /// <summary>Refuses an option that was given together with any of some others.</summary>
    public void Exclude(string name, string remedy, params string[] others)
    {
        if (Has(name) && others.FirstOrDefault(Has) is string other)
        {
            throw Refusal($"--{name} cannot be used with --{other}; {remedy}");
        }
    }

    /// <summary>Refuses any of some options that was given with none of the options that give it a meaning.</summary>
    public void Require(string[] names, params string[] anyOf)
    {
        if (!anyOf.Any(Has) && names.FirstOrDefault(Has) is string name)
        {
            throw Refusal($"--{name} needs {string.Join(" or ", anyOf.Select(other => "--" + other))}");
        }
    }
}
