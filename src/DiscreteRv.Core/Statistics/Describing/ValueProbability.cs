namespace DiscreteRv;

/// <summary>The probabilities at one value.</summary>
/// <param name="Value">
/// A <see cref="long"/> when it is whole, a <see cref="double"/> when it is another number, and otherwise a
/// <see cref="string"/>.
/// </param>
/// <param name="Pmf">P(X = value).</param>
/// <param name="LogPmf">Its natural logarithm, which holds where the probability underflows.</param>
/// <param name="Cdf">P(X &lt;= value). Null when the values are text.</param>
/// <param name="Sf">P(X &gt; value). Null when the values are text.</param>
public sealed record ValueProbability(object Value, double Pmf, double LogPmf, double? Cdf, double? Sf);
