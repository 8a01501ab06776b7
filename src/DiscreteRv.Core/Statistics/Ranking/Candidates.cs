namespace DiscreteRv;

/// <summary>The models that a ranking tries: those that were named, or else all that might suit the data.</summary>
internal sealed class Candidates
{
    /// <summary>The laws of counts whose zero-inflated forms are in common use.</summary>
    public static readonly string[] OftenInflated = ["poisson", "binomial", "geometric", "negative-binomial"];

    private readonly (string Law, bool IsZeroInflated)[] _named;

    /// <summary>Checks the names, and that each given parameter belongs to one of them.</summary>
    public Candidates(IEnumerable<string> names, LawParameters given, bool areZeroInflated = false)
    {
        var split = names.Select(LawModel.SplitName);
        _named = [.. split.Select(name => (name.Law, name.IsZeroInflated || areZeroInflated)).Distinct()];
        Given = given;
        Parameter.Order(given.Min, given.Max);
        if (given.Real(Setting.ZeroInflation) is double inflation)
        {
            Parameter.Probability(Setting.ZeroInflation, inflation);
        }

        if (_named is [(string only, _)])
        {
            LawCatalog.Find(only, given);
        }

        foreach (Setting parameter in given.Names)
        {
            if (AreNamed && !_named.Any(name => Takes(name.Law, parameter)))
            {
                throw Refusal.OfOption($"{parameter} is a parameter of none of the laws in {Setting.Distribution}");
            }
        }
    }

    /// <summary>The fixed parameters. Each holds for the laws that have it.</summary>
    public LawParameters Given { get; }

    public bool AreNamed => _named.Length > 0;

    public ValueLimits Limits =>
        ValueLimits.Of(Given, keepsZero: Given.Has(Setting.ZeroInflation) || _named.Any(name => name.IsZeroInflated));

    public IEnumerable<LawModel> For(IntegerSample data)
    {
        if (AreNamed)
        {
            return _named.Select(name => Model(name.Law, name.IsZeroInflated, data));
        }

        IEnumerable<LawModel> plain = LawCatalog.Names.Select(law => Model(law, isZeroInflated: false, data));
        if (data.Zeros == 0 || data.Zeros == data.Total || Given.Has(Setting.ZeroInflation))
        {
            return plain;
        }

        // With extra zeros to explain the low values, a binomial law's trials are too loosely fixed to be ranked fairly.
        IEnumerable<string> inflated = OftenInflated.Where(law => law != Binomial.Entry.Name || Given.Has(Setting.Trials));
        return plain.Concat(inflated.Select(law => Model(law, isZeroInflated: true, data)));
    }

    private static bool Takes(string law, Setting parameter) =>
        LawCatalog.CommonSettings.Contains(parameter)
        || LawCatalog.Forms.Any(form => form.Name == law && form.Parameters.Any(own => own.Name == parameter));

    private LawModel Model(string law, bool isZeroInflated, IntegerSample data)
    {
        LawParameters own = Given.Without([.. Given.Names.Where(parameter => !Takes(law, parameter))]);

        // The geometric law counts trials from 1, or failures from 0, and the data shows which is meant.
        if (law == Geometric.Entry.Name && data.Bands[0].High <= 0)
        {
            own = own.WithSwitch(Setting.Failures);
        }

        return new LawModel(LawCatalog.Find(law, own), own, isZeroInflated);
    }
}
