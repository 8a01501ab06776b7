namespace DiscreteRv;

/// <summary>Finds the values of a model's free parameters under which the data is most likely.</summary>
/// <remarks>
/// Each parameter is searched for in turn, with those after it fitted afresh at every step. Real ones move on a scale
/// with no ends: the logarithm, the log-odds, or standard deviations of the data.
/// </remarks>
internal sealed class LikelihoodSearch
{
    // How many times its first guess a whole number may grow. A step costs far more when others are searched for jointly.
    private const long WholeReach = 1000;
    private const long JointWholeReach = 20;

    private const double LeastStart = 1e-15;

    private readonly LawModel _model;
    private readonly LawParameter[] _free;
    private readonly IntegerSample _data;
    private readonly SampleSummary _summary;
    private readonly CancellationToken _cancellation;
    private readonly bool[] _ranAway;

    public LikelihoodSearch(LawModel model, IntegerSample data, CancellationToken cancellation)
    {
        _model = model;
        _free = model.Free;
        _data = data;
        _summary = (model.IsZeroInflated ? data.WithoutZeros() ?? data : data).Summarize();
        _cancellation = cancellation;
        _ranAway = new bool[_free.Length];
    }

    /// <summary>The parameters whose likelihood still rose at the end of the last search.</summary>
    public Setting[] Unbounded => [.. _free.Where((_, index) => _ranAway[index]).Select(parameter => parameter.Name)];

    /// <summary>Whether the data is neither grouped nor cut off, so that an estimate in closed form holds.</summary>
    public bool IsPlain => !_data.IsGrouped && !_model.IsZeroInflated && _model.Given is { Min: null, Max: null };

    // The last digits of the other laws' estimates are released, and those come from the search of one inside another.
    private bool SearchesJointly => _model.IsZeroInflated || _free.Any(parameter => parameter.Name == Setting.Correlation);

    /// <summary>Values that give the widest support that a fit could have.</summary>
    public LawParameters Widest()
    {
        LawParameters values = _model.Given;
        foreach (LawParameter parameter in _free)
        {
            values = parameter.Kind switch
            {
                ParameterKind.Whole => values.With(parameter.Name, WholeGuess(parameter, values)),
                ParameterKind.Probability => values.With(parameter.Name, 0.5),
                _ => values.With(parameter.Name, 2.0),
            };
        }

        return values;
    }

    /// <summary>
    /// Adds the best values of the free parameters from an index on, to values that hold those before it.
    /// </summary>
    public LawParameters Settle(LawParameters values, int index = 0)
    {
        if (index == _free.Length)
        {
            return values;
        }

        LawParameter parameter = _free[index];
        if (parameter.Kind == ParameterKind.Whole)
        {
            return Settle(values.With(parameter.Name, BestWhole(values, index)), index + 1);
        }

        if (parameter.Name == Setting.ZeroInflation)
        {
            return values.With(parameter.Name, BestZeroInflation(values));
        }

        if (IsPlain && parameter.Name == _model.Entry.ExactGuess)
        {
            return Settle(values.With(parameter.Name, Guess(parameter, values)), index + 1);
        }

        int reals = _free.Skip(index).TakeWhile(IsSearchedReal).Count();
        return reals > 1 && SearchesJointly
            ? Settle(BestReals(values, index, reals), index + reals)
            : Settle(values.With(parameter.Name, BestReal(values, index)), index + 1);
    }

    /// <summary>
    /// The mean log-likelihood with the free parameters from an index on at their best; -inf outside their ranges.
    /// </summary>
    public double Profile(LawParameters values, int index)
    {
        _cancellation.ThrowIfCancellationRequested();
        try
        {
            return _data.MeanLogLikelihood(_model.Create(Settle(values, index)));
        }
        catch (DiscreteRvException error) when (error.Kind is ErrorKind.InvalidOption or ErrorKind.LimitExceeded)
        {
            return double.NegativeInfinity;
        }
    }

    private static bool IsSearchedReal(LawParameter parameter) =>
        parameter.Kind != ParameterKind.Whole && parameter.Name != Setting.ZeroInflation;

    private static bool IsFar(double place) => Math.Abs(place) > Peak.Reach / 2;

    private double Guess(LawParameter parameter, LawParameters before)
    {
        double guess = _model.Entry.Guess(parameter.Name, before, _summary);
        if (double.IsNaN(guess))
        {
            string names = string.Join(" and ", _free.Select(free => free.Name));
            throw Refusal.OfOption(
                $"the {_model.Name} law cannot have {names} fitted together; "
                + $"give all but one, as in {_model.Entry.Example}");
        }

        return guess;
    }

    // The extremes of the data are kept exact, which a guess in floating point is not past 2^53.
    private long WholeGuess(LawParameter parameter, LawParameters before)
    {
        if (parameter.Name == Setting.Min)
        {
            return _summary.Min;
        }

        return parameter.Name == Setting.Max
            ? _summary.Max
            : (long)Math.Clamp(Math.Round(Guess(parameter, before)), 1, Limits.LawSize);
    }

    /// <summary>The value of a real parameter at each place on a scale with no ends, where 0 is the first guess.</summary>
    private Func<double, double> Scale(LawParameter parameter, LawParameters before)
    {
        double guess = Guess(parameter, before);
        double share = Math.Clamp(guess, LeastStart, 1 - LeastStart);
        double spread = Math.Sqrt(_summary.Variance) + 1;
        return parameter.Kind switch
        {
            ParameterKind.Probability => place => share / (share + ((1 - share) * Portable.Exp(-place))),
            ParameterKind.Positive => place => Math.Max(guess, LeastStart) * Portable.Exp(place),
            _ => place => guess + (spread * (Portable.Exp(place) - Portable.Exp(-place)) / 2),
        };
    }

    private double BestReal(LawParameters before, int index)
    {
        Func<double, double> valueAt = Scale(_free[index], before);
        double best = Peak.FindNearZero(place => Profile(before.With(_free[index].Name, valueAt(place)), index + 1));
        _ranAway[index] = IsFar(best);
        return valueAt(best);
    }

    private LawParameters BestReals(LawParameters before, int first, int count)
    {
        var scales = new List<Func<double, double>>();
        for (int i = 0; i < count; i++)
        {
            scales.Add(Scale(_free[first + i], At(new double[i])));
        }

        double[] best = Summit.FindNearZero(places => Profile(At(places), first + count), count);
        for (int i = 0; i < count; i++)
        {
            _ranAway[first + i] = IsFar(best[i]);
        }

        return At(best);

        LawParameters At(double[] places)
        {
            LawParameters values = before;
            for (int i = 0; i < places.Length; i++)
            {
                values = values.With(_free[first + i].Name, scales[i](places[i]));
            }

            return values;
        }
    }

    private long BestWhole(LawParameters before, int index)
    {
        long guess = WholeGuess(_free[index], before);
        Int128 reach = (SearchesJointly ? JointWholeReach : WholeReach) * (Int128.Abs(guess) + 1);
        long least = long.CreateSaturating(guess - reach);
        long most = long.CreateSaturating(guess + reach);

        bool risesToEnd = SearchesJointly && !IsPastTop(most);
        long best = risesToEnd ? most : Search.FirstNear(guess, least, most, IsPastTop);
        _ranAway[index] = best == most;
        return best;

        double HeightAt(long value) => Profile(before.With(_free[index].Name, value), index + 1);

        bool IsPastTop(long value)
        {
            double here = HeightAt(value);
            if (double.IsNegativeInfinity(here))
            {
                return value >= guess;
            }

            return value == long.MaxValue || HeightAt(value + 1) <= here;
        }
    }

    /// <summary>
    /// The inflation that gives 0 the share that it has in the data, or none if the law already gives it more.
    /// </summary>
    private double BestZeroInflation(LawParameters others)
    {
        Band zero = _data.Around(0);
        double expected = Band.Mass(_model.Create(others), zero.Low, zero.High);
        double observed = (double)_data.Zeros / _data.Total;
        return observed > expected ? (observed - expected) / (1 - expected) : 0;
    }
}
