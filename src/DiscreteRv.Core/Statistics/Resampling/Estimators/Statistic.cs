namespace DiscreteRv;

/// <summary>A number that is computed from the counts of a histogram's values, without expanding them.</summary>
/// <remarks>Several threads measure replicates at once, so a statistic does not change once it is made.</remarks>
internal abstract class Statistic(string name, Observations data)
{
    public string Name => name;

    public Observations Data => data;

    /// <summary>Whether its usual value changes with the size of the sample.</summary>
    public virtual bool GrowsWithSize => false;

    /// <summary>It has no value on a replicate with fewer observations, which Poisson counts can give.</summary>
    protected virtual int LeastObservations => 1;

    /// <summary>The factor that turns <see cref="Influences"/> into changes of the statistic.</summary>
    protected virtual double InfluenceUnit => 1 / Math.Max(data.Total - 1, 1);

    /// <summary>
    /// Whether the influences count from 0 and not from their mean, as they do when the total varies and matters.
    /// </summary>
    protected virtual bool HasAbsoluteInfluences => false;

    public virtual double Estimate() => Finite(Of(data.Counts, data.Total));

    /// <summary>The value on a replicate, or NaN if that has too few observations.</summary>
    public virtual double OfReplicate(Replicate replicate) =>
        replicate.Total < LeastObservations ? double.NaN : Finite(Of(replicate.Weights, replicate.Total));

    /// <summary>The mean over all possible replicates, where a formula gives it.</summary>
    public virtual double? ExactMean() => null;

    /// <summary>Why an interval for it may not hold its confidence, or null. One of <see cref="Doubts"/>.</summary>
    public virtual string? Doubt(IntervalMethod method)
    {
        if (data.Total < Doubts.LeastObservations)
        {
            return Doubts.FewObservations(Doubts.LeastObservations);
        }

        return Math.Abs(Jackknife().Acceleration) > Doubts.MostAcceleration ? Doubts.Skewed : null;
    }

    public Jackknife Jackknife()
    {
        (double Count, double Influence)[] groups = [.. Influences().Where(group => group.Count > 0)];
        double least = groups.Min(group => group.Influence);
        double greatest = groups.Max(group => group.Influence);
        if (HasAbsoluteInfluences)
        {
            (least, greatest) = (Math.Min(least, 0), Math.Max(greatest, 0));
        }

        double range = greatest - least;
        if (!(range > 0))
        {
            return default;
        }

        // In units of the range, so that cubes neither overflow nor vanish.
        double centre = HasAbsoluteInfluences
            ? -least / range
            : groups.Sum(group => group.Count / data.Total * ((group.Influence - least) / range));
        double second = 0, third = 0;
        foreach ((double count, double influence) in groups)
        {
            double distance = ((influence - least) / range) - centre;
            double square = count / data.Total * distance * distance;
            second += square;
            third += square * distance;
        }

        double size = data.Resampler.Size;
        double deviation = InfluenceUnit * Math.Max(data.Total - 1, 1) * range * Math.Sqrt(second / size);
        return new Jackknife(deviation, third / second / (6 * Math.Sqrt(second * size)));
    }

    public static DiscreteRvException TooLarge(string name) =>
        new(
            ErrorKind.LimitExceeded,
            $"statistic {Show.Quoted(name)} passes 1.8e308, which is the limit; scale the values down");

    protected abstract double Of(double[] counts, double total);

    /// <summary>
    /// For each group of like observations, how far the statistic falls when one of them is left out, in units of
    /// <see cref="InfluenceUnit"/>. Any shift may be applied to all, which lets a formula avoid subtracting two estimates.
    /// </summary>
    protected abstract IEnumerable<(double Count, double Influence)> Influences();

    protected IEnumerable<(double Count, double Influence)> ForEachValue(Func<int, double> influence) =>
        Enumerable.Range(0, data.Counts.Length).Where(i => data.Counts[i] > 0).Select(i => (data.Counts[i], influence(i)));

    protected double Finite(double value) => double.IsFinite(value) ? value : throw TooLarge(name);
}
