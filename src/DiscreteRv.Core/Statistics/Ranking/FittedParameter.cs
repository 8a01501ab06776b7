namespace DiscreteRv;

/// <summary>One parameter of a fitted distribution.</summary>
/// <param name="Setting">Which it is.</param>
/// <param name="Estimate">Its value, fitted or fixed.</param>
/// <param name="StandardError">Null if it is fixed, whole, or at an edge.</param>
internal sealed record FittedParameter(Setting Setting, Amount Estimate, double? StandardError)
{
    private const int ErrorDigits = 3;

    public string Name => LawText.NameOf(Setting);

    /// <summary>The estimate, to the digits that mean something.</summary>
    public string EstimateText =>
        Estimate.IsWhole ? Estimate.ToString() : ReportTable.Parameter(Estimate.Value, StandardError);

    public string ErrorText => StandardError is double error ? Show.Rounded(error, ErrorDigits) : "";

    public override string ToString()
    {
        if (Setting == Setting.Failures)
        {
            return Name;
        }

        return StandardError is null ? $"{Name} {EstimateText}" : $"{Name} {EstimateText} ± {ErrorText}";
    }
}
