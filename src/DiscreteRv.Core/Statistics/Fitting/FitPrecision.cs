namespace DiscreteRv;

/// <summary>How closely data fixes the parameters of a fit, from the curvature of the log-likelihood at its top.</summary>
/// <remarks>That holds only for real parameters inside their ranges. Any others are held where they are.</remarks>
internal sealed class FitPrecision
{
    // Differences are taken where the mean log-likelihood has dropped by about this, far above rounding and still a
    // parabola.
    private const double Drop = 1e-6;
    private const double LongestStep = 1e-3;

    private readonly LawFit _fit;
    private readonly double[] _top;
    private readonly double[] _steps;
    private readonly double[][]? _covariance;

    public FitPrecision(LawFit fit)
    {
        _fit = fit;
        LawParameter[] reals = Array.FindAll(fit.Model.Free, parameter => parameter.Kind != ParameterKind.Whole);
        AtEdge = [.. reals.Where(IsAtEdge).Select(parameter => parameter.Name)];

        // When one parameter runs away the others follow it, so their values mean nothing by themselves.
        LawParameter[] inside = fit.Unbounded.Count > 0 ? [] : Array.FindAll(reals, parameter => !IsAtEdge(parameter));
        Measured = Array.ConvertAll(inside, parameter => parameter.Name);
        _top = Array.ConvertAll(Measured, fit.Values.GivenReal);
        _steps = [.. inside.Select(Step)];
        _covariance = Invert(new LocalShape(LogLikelihood, _top, _steps));
        if (_covariance is null)
        {
            Measured = [];
        }
    }

    /// <summary>The parameters that have a standard error.</summary>
    public Setting[] Measured { get; }

    /// <summary>The parameters whose estimate is an end of their range.</summary>
    public IReadOnlyList<Setting> AtEdge { get; }

    public double? StandardError(Setting parameter)
    {
        int index = Array.IndexOf(Measured, parameter);
        return index >= 0 && _covariance is not null ? Math.Sqrt(_covariance[index][index]) : null;
    }

    /// <summary>How many parameters' worth of the data's information is still in the counts of some cells.</summary>
    /// <param name="expect">Gives the counts that a distribution expects in the cells.</param>
    public double InformationIn(Func<DiscreteDistribution, double[]> expect)
    {
        double[] expected = expect(_fit.Law);
        double[][] slopes = [.. Measured.Select((_, index) => Slopes(expect, index))];
        double information = 0;
        for (int i = 0; _covariance is not null && i < slopes.Length; i++)
        {
            for (int j = 0; j < slopes.Length; j++)
            {
                IEnumerable<int> cells = Enumerable.Range(0, expected.Length).Where(cell => expected[cell] > 0);
                information += _covariance[i][j] * cells.Sum(cell => slopes[i][cell] * slopes[j][cell] / expected[cell]);
            }
        }

        return Math.Clamp(information, 0, Measured.Length);
    }

    private double[] Slopes(Func<DiscreteDistribution, double[]> expect, int index)
    {
        double[] ahead = expect(_fit.Model.Create(Moved(index, _steps[index])));
        double[] behind = expect(_fit.Model.Create(Moved(index, -_steps[index])));
        return [.. ahead.Zip(behind, (high, low) => (high - low) / (2 * _steps[index]))];
    }

    private bool IsAtEdge(LawParameter parameter) => Room(parameter) == 0;

    /// <summary>The distance from the estimate to the nearer end of its range.</summary>
    private double Room(LawParameter parameter)
    {
        double value = _fit.Values.GivenReal(parameter.Name);
        return parameter.Kind switch
        {
            ParameterKind.Probability => Math.Min(value, 1 - value),
            ParameterKind.Positive => value,
            _ => Math.Sqrt(_fit.Data.Summarize().Variance) + 1,
        };
    }

    private double Step(LawParameter parameter, int index)
    {
        double step = LongestStep * Room(parameter);
        double top = _fit.LogLikelihood;
        double ahead = _fit.LogLikelihoodAt(Moved(index, step));
        double behind = _fit.LogLikelihoodAt(Moved(index, -step));
        double drop = (top - ((ahead + behind) / 2)) / _fit.Data.Total;
        return drop > Drop && double.IsFinite(drop) ? step * Math.Sqrt(Drop / drop) : step;
    }

    private LawParameters Moved(int index, double step) => _fit.Values.With(Measured[index], _top[index] + step);

    private double LogLikelihood(double[] point)
    {
        LawParameters values = _fit.Values;
        for (int i = 0; i < point.Length; i++)
        {
            values = values.With(Measured[i], point[i]);
        }

        return _fit.LogLikelihoodAt(values);
    }

    private double[][]? Invert(LocalShape shape)
    {
        double[][] inverse = new double[_top.Length][];
        for (int i = 0; i < inverse.Length; i++)
        {
            double[] unit = new double[inverse.Length];
            unit[i] = 1;
            if (shape.Divide(unit) is not double[] column)
            {
                return null;
            }

            inverse[i] = column;
        }

        return inverse;
    }
}
