namespace DiscreteRv;

/// <summary>A distribution that was fitted to data by maximum likelihood, and how well it fits.</summary>
public sealed class FittedDistribution
{
    internal FittedDistribution(IntegerSample data, LawFit fit, GoodnessResult? test, IEnumerable<string> remarks)
    {
        Data = data;
        Fit = fit;
        Test = test;
        Remarks = new ResultList<string>(remarks);
        LogLikelihood = fit.LogLikelihood;
        Aic = fit.Aic;

        Setting[] names = [.. fit.Model.InOrder(fit.Values)];
        Parameters = new NamedNumbers(names.ToDictionary(LawText.NameOf, fit.Values.GivenReal));
        StandardErrors = new NamedNumbers(
            fit.Precision.Measured.ToDictionary(LawText.NameOf, name => fit.Precision.StandardError(name) ?? double.NaN));
    }

    /// <summary>Its name, such as <c>poisson</c> or <c>zero-inflated poisson</c>.</summary>
    public string Law => Fit.Model.Name;

    /// <summary>Its parameters by name, fitted and fixed. A switch that is on, such as <c>failures</c>, is 1.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>
    /// The standard errors, from the observed information. <see cref="Remarks"/> says why an estimate has none.
    /// </summary>
    public IReadOnlyDictionary<string, double> StandardErrors { get; }

    /// <summary>The natural logarithm of the chance of the observations, in any one order.</summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// Akaike's information criterion: twice the number of fitted parameters, less twice the log-likelihood. Lower is
    /// better.
    /// </summary>
    public double Aic { get; }

    /// <summary>The p-value of <see cref="GoodnessOfFit"/>.</summary>
    public double? PValue => Test?.PValue;

    /// <summary>Why a parameter has no standard error or the fit no test, and any reason to doubt the p-value.</summary>
    public IReadOnlyList<string> Remarks { get; }

    /// <summary>The distribution, ready to draw from.</summary>
    public DiscreteDistribution Distribution => Fit.Law;

    internal GoodnessResult? Test { get; }

    /// <summary>The data, which is one object for all the fits of a ranking.</summary>
    internal IntegerSample Data { get; }

    internal LawFit Fit { get; }

    /// <summary>The test of the fit. It is no property, so that a fit stays one flat row in CSV and JSON.</summary>
    /// <returns>The test, or null if there is none, for a reason that is in <see cref="Remarks"/>.</returns>
    public GoodnessResult? GoodnessOfFit() => Test;

    /// <summary>The name and the parameters.</summary>
    /// <returns>One line.</returns>
    public override string ToString() => $"{Law} ({ParameterText})";

    /// <summary>The parameters for people to read, each with any standard error.</summary>
    internal string ParameterText => string.Join(", ", Rows.Select(row => row.ToString()));

    internal IEnumerable<FittedParameter> Rows => Fit.Model.InOrder(Fit.Values).Select(name => new FittedParameter(
        name, Fit.Values.Number(name).GetValueOrDefault(), Fit.Precision.StandardError(name)));
}
