namespace DiscreteRv;

/// <summary>The methods to time. Each takes the part of the tuning that applies to it.</summary>
internal sealed class ComparisonOptions
{
    /// <summary>Checks the names. With none, every method is timed.</summary>
    public ComparisonOptions(IEnumerable<string> methods, MethodTuning tuning = default)
    {
        string[] chosen = [.. methods.Select(name => SettingValue.Choice(Setting.Method, name, Comparison.Names))];
        Methods = chosen.Length > 0 ? chosen : Comparison.Names;
        Tuning = tuning;
    }

    public IReadOnlyList<string> Methods { get; }

    public MethodTuning Tuning { get; }
}
