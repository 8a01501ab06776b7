using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Sequential inversion with no set-up, in Kemp's form, for the Poisson and binomial laws with a mean below 10.</summary>
/// <remarks>It is <see cref="Inversion.Recurrence"/> without the delegates, and it hands over before the masses near the uniform number's resolution.</remarks>
internal static class SmallMean
{
    private const double LeastMass = 1.0 / (1 << 30);

    /// <summary>Searches with P(k) / P(k - 1) = a / k - b. When it returns false, the draw is to come from the tail that starts at k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDraw(RandomStream side, double logMassAtZero, double a, double b, long max, out long k)
    {
        if (logMassAtZero > -1e-6)
        {
            k = side.Chance(-Portable.Expm1(logMassAtZero)) ? 1 : 0;
            return k == 0;
        }

        double u = side.NextDouble(), mass = Portable.Exp(logMassAtZero);
        long value = 0;
        while (u >= mass && value < max && mass >= LeastMass)
        {
            u -= mass;
            mass *= (a / ++value) - b;
        }

        k = value;
        return mass >= LeastMass;
    }
}
