namespace DiscreteRv;

/// <summary>A number that is computed from the counts of a histogram's values, without expanding them.</summary>
internal abstract class Statistic(string name, Observations data)
{
    public string Name => name;

    protected Observations Data => data;

    public virtual double Estimate() => Of(data.Counts, data.Total);

    /// <summary>The value on a replicate, whose counts come both exactly and as weights.</summary>
    public virtual double OfReplicate(long[] counts, double[] weights) => Of(weights, data.Resampler.Size);

    /// <summary>The acceleration of BCa: a sixth of the skewness of the influences, over the root of a replicate's size.</summary>
    public double Acceleration()
    {
        (double Count, double Influence)[] groups = [.. Influences().Where(group => group.Count > 0)];
        double least = groups.Min(group => group.Influence), range = groups.Max(group => group.Influence) - least;
        if (!(range > 0))
        {
            return 0;
        }

        double mean = groups.Sum(group => group.Count / data.Total * ((group.Influence - least) / range)), second = 0, third = 0;
        foreach ((double count, double influence) in groups)
        {
            double distance = ((influence - least) / range) - mean, square = count / data.Total * distance * distance;
            (second, third) = (second + square, third + (square * distance));
        }

        return third / second / (6 * Math.Sqrt(second * data.Resampler.Size));
    }

    protected abstract double Of(double[] counts, double total);

    /// <summary>
    /// The jackknife: for each group of like observations, how far the statistic falls when one of them is left out.
    /// Any shift and any positive factor may be applied to all, which lets a formula avoid subtracting two estimates.
    /// </summary>
    protected abstract IEnumerable<(double Count, double Influence)> Influences();

    protected IEnumerable<(double Count, double Influence)> ForEachValue(Func<int, double> influence) =>
        Enumerable.Range(0, data.Counts.Length).Where(i => data.Counts[i] > 0).Select(i => (data.Counts[i], influence(i)));
}
