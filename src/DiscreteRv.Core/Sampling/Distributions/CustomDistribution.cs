namespace DiscreteRv;

/// <summary>Makes laws of the user's own from a mass function.</summary>
public static class CustomDistribution
{
    /// <summary>Makes a law from a formula in k, such as <c>6/(pi^2*k^2)</c>. A formula is only ever arithmetic.</summary>
    /// <param name="formula">Numbers, k, pi, e, + - * / ^ !, exp, log, sqrt, abs, factorial and choose.</param>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value, which makes the masses weights. With none, they must sum to 1.</param>
    /// <returns>The law.</returns>
    public static DiscreteDistribution FromFormula(string formula, long min = 0, long? max = null) => FromMass(Formula.Parse(formula), min, max);

    /// <summary>Makes a law from a function.</summary>
    /// <param name="mass">The mass of each value. It must give the same answer every time.</param>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value, which makes the masses weights. With none, they must sum to 1.</param>
    /// <returns>The law.</returns>
    public static DiscreteDistribution FromMass(Func<long, double> mass, long min = 0, long? max = null) => Create(mass, min, max, RunContext.Silent);

    internal static DiscreteDistribution Create(Func<long, double> mass, long min, long? max, RunContext context)
    {
        Parameter.Order(min, max);
        if (max is not long last || (ulong)(last - min) >= Limits.DistinctValues)
        {
            return OpenDistribution.Create(Checked, min, max, context.Cancellation);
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

        double Checked(long k) => mass(k) is double value && Weights.Fault(value) is string fault
            ? throw new DiscreteRvException(
                ErrorKind.InvalidWeight, $"{Setting.Mass} at k = {Show.Number(k)}: {Show.Number(value)} {fault}; mend it, or leave that value out with {Setting.Min} or {Setting.Max}")
            : value + 0.0;
    }

    internal static DiscreteRvException BadTotal(double total) =>
        new(ErrorKind.NothingToDraw, $"{Setting.Mass} sums to {Show.Number(total)} between {Setting.Min} and {Setting.Max}; scale it or move the range, so that the sum is positive and finite");
}
