namespace DiscreteRv;

/// <summary>A statistic's values on the replicates, in rising order. A result carries them for its picture.</summary>
/// <remarks>All of them are equal, so that two results are equal when their public fields are.</remarks>
internal sealed class ReplicateValues
{
    private ReplicateValues(double[] sorted) => Sorted = sorted;

    public static ReplicateValues None { get; } = new([]);

    public double[] Sorted { get; }

    public bool AreRatios { get; private init; }

    /// <summary>Whether some value is infinite, as a ratio can be.</summary>
    public bool IsUnbounded => double.IsInfinity(Sorted[0]) || double.IsInfinity(Sorted[^1]);

    /// <summary>Sorts values in place, and leaves out those that are NaN.</summary>
    public static ReplicateValues Of(double[] values)
    {
        // NaN sorts first.
        Array.Sort(values);
        int missing = values.TakeWhile(double.IsNaN).Count();
        return new ReplicateValues(missing == 0 ? values : values[missing..]);
    }

    public ReplicateValues AsRatios() => new(Sorted) { AreRatios = true };

    public (double Mean, double Deviation) Moments()
    {
        if (IsUnbounded)
        {
            return (double.IsInfinity(Sorted[^1]) ? Sorted[^1] : Sorted[0], double.PositiveInfinity);
        }

        double centre = Sorted[Sorted.Length / 2];
        double range = Sorted[^1] - Sorted[0];
        if (range == 0)
        {
            return (centre, 0);
        }

        // In units of the range, so that squares neither overflow nor vanish.
        double sum = 0, squares = 0;
        foreach (double value in Sorted)
        {
            double distance = (value - centre) / range;
            sum += distance;
            squares += distance * distance;
        }

        double shift = sum / Sorted.Length;
        return (centre + (shift * range), range * Math.Sqrt((squares - (sum * shift)) / (Sorted.Length - 1)));
    }

    /// <summary>The share below a value. Ties count half, which matters for a statistic that takes few values.</summary>
    public double ShareBelow(double value, double tolerance)
    {
        int below = Sorted.Count(other => other < value - tolerance);
        int upTo = Sorted.Count(other => other <= value + tolerance);
        return (below + upTo) / 2.0 / Sorted.Length;
    }

    public double Quantile(double level)
    {
        double rank = level * (Sorted.Length - 1);
        int below = Math.Min((int)rank, Sorted.Length - 2);
        (double low, double high) = (Sorted[below], Sorted[below + 1]);
        if (double.IsInfinity(low) || double.IsInfinity(high))
        {
            return double.IsInfinity(low) ? low : high;
        }

        return low + ((rank - below) * (high - low));
    }

    public override bool Equals(object? obj) => obj is ReplicateValues;

    public override int GetHashCode() => 0;
}
