namespace DiscreteRv;

/// <summary>Weights that are given as natural logarithms.</summary>
internal static class LogWeights
{
    public static double Sum(double a, double b)
    {
        double larger = Math.Max(a, b), smaller = Math.Min(a, b);
        return double.IsNegativeInfinity(smaller) ? larger : larger + Portable.Log1p(Portable.Exp(smaller - larger));
    }

    /// <summary>The weights, scaled so that the largest is 1. Only a logarithm of -inf gives 0.</summary>
    public static double[] ToWeights(double[] logs)
    {
        double largest = logs.DefaultIfEmpty().Max();
        return Array.ConvertAll(
            logs, log => double.IsNegativeInfinity(log) ? 0 : Math.Max(Portable.Exp(log - largest), double.Epsilon));
    }
}
