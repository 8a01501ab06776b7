namespace DiscreteRv;

/// <summary>What leaving out each observation in turn shows of a statistic.</summary>
/// <param name="Deviation">The standard deviation that the observations' influences add up to.</param>
/// <param name="Acceleration">A sixth of the skewness of that sum, which BCa corrects for.</param>
internal readonly record struct Jackknife(double Deviation, double Acceleration)
{
    /// <summary>That of the statistic times a number.</summary>
    public Jackknife Times(double factor) => new(Deviation * Math.Abs(factor), factor < 0 ? -Acceleration : Acceleration);

    /// <summary>That of the sum of two statistics from independent samples, whose second and third cumulants add.</summary>
    public Jackknife Plus(Jackknife other)
    {
        double larger = Math.Max(Deviation, other.Deviation);
        if (!(larger > 0 && double.IsFinite(larger)))
        {
            return default;
        }

        // In units of the larger deviation, so that cubes neither overflow nor vanish.
        double own = Deviation / larger;
        double theirs = other.Deviation / larger;
        double both = Math.Sqrt((own * own) + (theirs * theirs));
        double third = (Acceleration * own * own * own) + (other.Acceleration * theirs * theirs * theirs);
        return new Jackknife(both * larger, third / (both * both * both));
    }
}
