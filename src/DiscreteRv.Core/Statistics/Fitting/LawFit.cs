namespace DiscreteRv;

/// <summary>A model with its free parameters fitted to data by maximum likelihood.</summary>
internal sealed class LawFit
{
    // A neighbouring whole number whose log-likelihood is this much lower is ruled out.
    private const double RuledOut = 3;

    // Mean log-likelihoods this close are equal.
    private const double Rounding = 1e-11;

    private readonly LikelihoodSearch _search;
    private FitPrecision? _precision;
    private Setting[]? _pinned;

    /// <exception cref="DiscreteRvException">The model cannot be fitted to this data.</exception>
    public LawFit(LawModel model, IntegerSample data, CancellationToken cancellation)
    {
        Model = model;
        Data = model.Free.Length > 0 ? WithoutImpossible(model, data) : data;
        _search = new LikelihoodSearch(model, Data, cancellation);
        Values = _search.Settle(model.Given);
        Unbounded = _search.Unbounded;
        if (model.Free.Any(parameter => parameter.Name == Setting.Correlation) && IsNoWorse(Values.With(Setting.Correlation, 0)))
        {
            // The search moves on the scale of the log-odds, which never reaches 0.
            Values = Values.With(Setting.Correlation, 0);
            Unbounded = [.. Unbounded.Where(name => name != Setting.Correlation)];
        }

        Law = model.Create(Values);
    }

    public LawModel Model { get; }

    /// <summary>The data, without any values that the model could never give.</summary>
    public IntegerSample Data { get; }

    /// <summary>The given parameters and the fitted ones.</summary>
    public LawParameters Values { get; }

    public DiscreteDistribution Law { get; }

    /// <summary>The parameters whose likelihood still rose at the end of the search.</summary>
    public IReadOnlyList<Setting> Unbounded { get; }

    /// <inheritdoc cref="LikelihoodSearch.IsPlain"/>
    public bool IsPlain => _search.IsPlain;

    public double LogLikelihood => LogLikelihoodAt(Values);

    /// <summary>Akaike's information criterion.</summary>
    public double Aic => (2 * Model.Free.Length) - (2 * LogLikelihood);

    public FitPrecision Precision => _precision ??= new FitPrecision(this);

    /// <summary>
    /// The degrees of freedom that fitting takes. A whole number that the data pins down, such as a die's sides, takes
    /// none.
    /// </summary>
    public int DegreesTaken => Model.Free.Length - Pinned.Length;

    private Setting[] Pinned => _pinned ??= [.. Model.Free.Where(IsPinned).Select(parameter => parameter.Name)];

    /// <summary>A distribution of the model with the widest support that a fit to some data could have.</summary>
    public static DiscreteDistribution Widest(LawModel model, IntegerSample data) =>
        model.Create(new LikelihoodSearch(model, data, CancellationToken.None).Widest());

    /// <summary>The log-likelihood of the data under other values of the parameters; -inf outside their ranges.</summary>
    public double LogLikelihoodAt(LawParameters values) => _search.Profile(values, Model.Free.Length) * Data.Total;

    // A value that no choice of parameters allows says nothing about them. The test reports it.
    private static IntegerSample WithoutImpossible(LawModel model, IntegerSample data)
    {
        DiscreteDistribution widest = Widest(model, data);
        Band[] possible = Array.FindAll(data.Bands, band => band.Low <= widest.High && band.High >= widest.Low);
        if (possible.Length == 0)
        {
            throw Refusal.OfInput(
                $"no value in the data is possible under the {model.Name} law, so it cannot be fitted; "
                + $"choose another {Setting.Distribution} or {Setting.Value}");
        }

        return new IntegerSample(possible);
    }

    private bool IsNoWorse(LawParameters values) => LogLikelihoodAt(values) >= LogLikelihood - (Rounding * Data.Total);

    private bool IsPinned(LawParameter parameter, int index)
    {
        if (parameter.Kind != ParameterKind.Whole)
        {
            return false;
        }

        LawParameters before = Values.Without([.. Model.Free[index..].Select(free => free.Name)]);
        long best = Values.GivenWhole(parameter.Name);
        double below = HeightAt(best - 1);
        double above = HeightAt(best + 1);
        return double.IsNegativeInfinity(Math.Min(below, above))
            || (HeightAt(best) - Math.Max(below, above)) * Data.Total > RuledOut;

        double HeightAt(long value) => _search.Profile(before.With(parameter.Name, value), index + 1);
    }
}
