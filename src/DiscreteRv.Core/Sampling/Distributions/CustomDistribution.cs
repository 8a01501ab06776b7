namespace DiscreteRv;

/// <summary>Makes distributions of the user's own from a mass function.</summary>
public static class CustomDistribution
{
    /// <summary>
    /// Makes a distribution from a formula in k, such as <c>6/(pi^2*k^2)</c>. A formula is only ever arithmetic.
    /// </summary>
    /// <param name="formula">Numbers, k, pi, e, + - * / ^ !, and functions such as exp, log, sqrt and choose.</param>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value, which makes the masses weights. With none, they must sum to 1.</param>
    /// <returns>The distribution.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="formula"/> is null.</exception>
    /// <exception cref="DiscreteRvException">
    /// The formula is malformed, a mass is negative or not finite, or the sum is wrong.
    /// </exception>
    public static DiscreteDistribution FromFormula(string formula, long min = 0, long? max = null)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return Create(formula, min, max, RunContext.Silent);
    }

    /// <summary>Makes a distribution from a function.</summary>
    /// <param name="mass">The mass of each value. It must give the same answer every time.</param>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value, which makes the masses weights. With none, they must sum to 1.</param>
    /// <returns>The distribution.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="mass"/> is null.</exception>
    /// <exception cref="DiscreteRvException">A mass is negative or not finite, or the sum is wrong.</exception>
    public static DiscreteDistribution FromMass(Func<long, double> mass, long min = 0, long? max = null)
    {
        ArgumentNullException.ThrowIfNull(mass);
        return Create(mass, min, max, RunContext.Silent);
    }

    internal static DiscreteDistribution Create(string formula, long min, long? max, RunContext context) =>
        Create(Formula.Parse(formula), min, max, context, LawState.OfFormula(formula, min, max));

    internal static DiscreteDistribution Create(
        Func<long, double> mass, long min, long? max, RunContext context, string? recipe = null)
    {
        Parameter.Order(min, max);
        if (max is not long last || (ulong)(last - min) >= Limits.DistinctValues)
        {
            return OpenDistribution.Create(Checked, min, max, recipe, context.Cancellation);
        }

        double[] weights = new double[last - min + 1];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = Checked(min + i);
            if (i % 256 == 0)
            {
                context.Step("Evaluating the masses", i, weights.Length);
            }
        }

        return weights.AsSpan().ContainsAnyExcept(0.0) ? TableDistribution.Create(min, weights) : throw BadTotal(0);

        double Checked(long k)
        {
            double value = mass(k);
            if (Weights.Fault(value) is string fault)
            {
                throw new DiscreteRvException(
                    ErrorKind.InvalidWeight,
                    $"{Setting.Mass} at k = {Show.Number(k)}: {Show.Number(value)} {fault}; "
                    + $"mend it, or leave that value out with {Setting.Min} or {Setting.Max}");
            }

            // Adding 0 turns -0 into 0.
            return value + 0.0;
        }
    }

    internal static DiscreteRvException BadTotal(double total) => new(
        ErrorKind.NothingToDraw,
        $"{Setting.Mass} sums to {Show.Number(total)} between {Setting.Min} and {Setting.Max}; "
        + "scale it or move the range, so that the sum is positive and finite");
}
