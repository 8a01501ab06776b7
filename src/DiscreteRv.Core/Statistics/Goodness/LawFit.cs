namespace DiscreteRv;

/// <summary>Fits the parameters of a named law that the options leave out, by maximum likelihood.</summary>
/// <remarks>
/// Each parameter is searched for in turn, with those after it fitted afresh at every step. Real ones move on a scale
/// with no ends: the logarithm, the log-odds, or standard deviations of the data.
/// </remarks>
internal sealed class LawFit
{
    // A neighbouring whole number whose log-likelihood is this much lower is ruled out.
    private const double RuledOut = 3;

    private readonly LawEntry _entry;
    private readonly LawParameter[] _free;
    private readonly IntegerSample _data;
    private readonly SampleSummary _summary;
    private readonly CancellationToken _cancellation;
    private readonly bool _isPlain;
    private readonly bool[] _ranAway;

    public LawFit(LawEntry entry, LawParameters given, IntegerSample data, CancellationToken cancellation)
    {
        (_entry, _free, _cancellation, Values) = (entry, LawCatalog.Missing(entry, given), cancellation, given);
        (_data, _summary, _ranAway) = (data, data.Summarize(), new bool[_free.Length]);
        if (_free.Length > 0)
        {
            _data = WithoutImpossible();
            _summary = _data.Summarize();
            _isPlain = !_data.IsGrouped && !given.Has(Setting.Min) && !given.Has(Setting.Max);
            Settle(0);
        }

        Law = LawCatalog.Create(entry, Values);
    }

    /// <summary>The given options, with the fitted parameters added.</summary>
    public LawParameters Values { get; private set; }

    public DiscreteDistribution Law { get; }

    public IEnumerable<Setting> Fitted => _free.Select(parameter => parameter.Name);

    /// <summary>The parameters whose likelihood still rose at the end of the search.</summary>
    public IEnumerable<Setting> Unbounded => Fitted.Where((_, index) => _ranAway[index]);

    /// <summary>The degrees of freedom that fitting takes. A whole number that the data pins down, such as a die's sides, takes none.</summary>
    public int CountDegreesTaken()
    {
        int pinned = Enumerable.Range(0, _free.Length).Count(index => _free[index].Kind == ParameterKind.Whole && IsPinned(index));
        return _free.Length - pinned;

        bool IsPinned(int index)
        {
            long best = Values.GivenWhole(_free[index].Name);
            double below = Profile(index, best - 1), above = Profile(index, best + 1), top = Profile(index, best);
            return double.IsNegativeInfinity(Math.Min(below, above)) || (top - Math.Max(below, above)) * _data.Total > RuledOut;
        }
    }

    // A value that no choice of parameters allows says nothing about them. The test reports it.
    private IntegerSample WithoutImpossible()
    {
        foreach (LawParameter parameter in _free)
        {
            Values = Values.With(parameter.Name, parameter.Kind switch
            {
                ParameterKind.Whole => Amount.Of(WholeGuess(parameter)),
                ParameterKind.Probability => Amount.Of(0.5),
                _ => Amount.Of(2.0),
            });
        }

        DiscreteDistribution widest = LawCatalog.Create(_entry, Values);
        Band[] possible = [.. _data.Bands.Where(band => band.Low <= widest.High && band.High >= widest.Low)];
        return possible.Length > 0 ? new IntegerSample(possible)
            : throw Refusal.OfInput($"no value in the data is possible under the {_entry.Name} law, so it cannot be fitted; choose another {Setting.Distribution} or {Setting.Value}");
    }

    private double Guess(LawParameter parameter)
    {
        LawParameters before = Values.Without([.. Fitted.SkipWhile(name => name != parameter.Name)]);
        return _entry.Guess(parameter.Name, before, _summary) is double guess && !double.IsNaN(guess) ? guess
            : throw Refusal.OfOption($"the {_entry.Name} law cannot have {string.Join(" and ", Fitted)} fitted together; give all but one, as in {_entry.Example}");
    }

    // The extremes of the data are kept exact, which a guess in floating point is not past 2^53.
    private long WholeGuess(LawParameter parameter) => parameter.Name == Setting.Min ? _summary.Min
        : parameter.Name == Setting.Max ? _summary.Max
        : (long)Math.Clamp(Math.Round(Guess(parameter)), 1, Limits.LawSize);

    /// <summary>Sets the parameters from an index on to their best values.</summary>
    private void Settle(int index)
    {
        if (index < _free.Length)
        {
            LawParameter parameter = _free[index];
            Amount best = parameter.Kind == ParameterKind.Whole ? Amount.Of(BestWhole(index))
                : Amount.Of(_isPlain && parameter.Name == _entry.ExactGuess ? Guess(parameter) : BestReal(index));
            Values = Values.With(parameter.Name, best);
            Settle(index + 1);
        }
    }

    private double BestReal(int index)
    {
        const double Margin = 1e-15;
        double guess = Guess(_free[index]), share = Math.Clamp(guess, Margin, 1 - Margin), spread = Math.Sqrt(_summary.Variance) + 1;
        Func<double, double> valueAt = _free[index].Kind switch
        {
            ParameterKind.Probability => t => share / (share + ((1 - share) * Portable.Exp(-t))),
            ParameterKind.Positive => t => Math.Max(guess, Margin) * Portable.Exp(t),
            _ => t => guess + (spread * (Portable.Exp(t) - Portable.Exp(-t)) / 2),
        };
        double best = Peak.FindNearZero(t => Profile(index, Amount.Of(valueAt(t))));
        _ranAway[index] = Math.Abs(best) > Peak.Reach / 2;
        return valueAt(best);
    }

    private long BestWhole(int index)
    {
        long guess = WholeGuess(_free[index]);
        Int128 reach = 1000 * (Int128.Abs(guess) + 1);
        long most = long.CreateSaturating(guess + reach);
        long best = Search.FirstNear(guess, long.CreateSaturating(guess - reach), most, IsPastTop);
        _ranAway[index] = best == most;
        return best;

        bool IsPastTop(long k) => Profile(index, k) is double here and > double.NegativeInfinity ? k == long.MaxValue || Profile(index, k + 1) <= here : k >= guess;
    }

    private double Profile(int index, long value) => Profile(index, Amount.Of(value));

    /// <summary>The mean log-likelihood with one parameter at a value and the later ones at their best; -inf outside its range.</summary>
    private double Profile(int index, Amount value)
    {
        _cancellation.ThrowIfCancellationRequested();
        Values = Values.With(_free[index].Name, value);
        try
        {
            Settle(index + 1);
            DiscreteDistribution law = LawCatalog.Create(_entry, Values);
            double mean = _data.Average(band => band.Low == band.High ? law.LogPmf(band.Low) : LogMass(law, band));
            return double.IsNaN(mean) ? double.NegativeInfinity : mean;
        }
        catch (DiscreteRvException error) when (error.Kind is ErrorKind.InvalidOption or ErrorKind.LimitExceeded)
        {
            return double.NegativeInfinity;
        }
    }

    // Where the mass underflows, its largest term still shows the search which way to go.
    private static double LogMass(DiscreteDistribution law, Band band) =>
        Band.Mass(law, band.Low, band.High) is double mass and > 1e-300 ? Portable.Log(mass) : law.LogPmf(Math.Clamp(law.Mode, band.Low, band.High));
}
