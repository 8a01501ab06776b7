namespace DiscreteRv;

/// <summary>A named distribution with some of its parameters given. The others are to be fitted.</summary>
internal sealed class LawModel
{
    private const string InflatedPrefix = "zero-inflated";

    public LawModel(LawEntry entry, LawParameters given, bool isZeroInflated = false)
    {
        Entry = entry;
        Given = given;
        IsZeroInflated = isZeroInflated || given.Has(Setting.ZeroInflation);
        Free = LawCatalog.Missing(entry, given);
        if (IsZeroInflated && !given.Has(Setting.ZeroInflation))
        {
            Free = [.. Free, LawParameter.ZeroInflation];
        }
    }

    public LawEntry Entry { get; }

    public LawParameters Given { get; }

    public bool IsZeroInflated { get; }

    /// <summary>The parameters to fit, with any zero inflation last.</summary>
    public LawParameter[] Free { get; }

    public string Name => IsZeroInflated ? $"{InflatedPrefix} {Entry.Name}" : Entry.Name;

    /// <summary>
    /// The model of a name such as <c>poisson</c> or <c>zero-inflated poisson</c>. Refuses the parameters of other
    /// laws.
    /// </summary>
    public static LawModel Find(string name, LawParameters given)
    {
        (string law, bool isZeroInflated) = SplitName(name);
        return new LawModel(LawCatalog.Find(law, given), given, isZeroInflated);
    }

    /// <summary>The name in the catalogue, and whether it came after "zero-inflated".</summary>
    public static (string Law, bool IsZeroInflated) SplitName(string name)
    {
        string joined = name.Replace(' ', '-');
        foreach (string law in LawCatalog.Names)
        {
            if (SettingValue.IsSameName(InflatedPrefix + law, joined))
            {
                return (law, true);
            }
        }

        return (SettingValue.Choice(Setting.Distribution, name, LawCatalog.Names), false);
    }

    /// <summary>The parameters that have values, in the order in which results list them.</summary>
    public IEnumerable<Setting> InOrder(LawParameters values) =>
        Entry.Parameters.Select(parameter => parameter.Name).Union(LawCatalog.CommonSettings).Where(values.Has);

    public DiscreteDistribution Create(LawParameters values) => LawCatalog.Create(Entry, values);

    /// <summary>The distribution, or null if a value is out of its range.</summary>
    public DiscreteDistribution? TryCreate(LawParameters values)
    {
        try
        {
            return Create(values);
        }
        catch (DiscreteRvException error) when (error.Kind is ErrorKind.InvalidOption or ErrorKind.LimitExceeded)
        {
            return null;
        }
    }
}
