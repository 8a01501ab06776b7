using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The arithmetic mean.</summary>
internal class MeanStatistic : Statistic
{
    // Sums are taken about the commonest value, so that values such as 1e12 + 0.5 keep their digits.
    private readonly double _centre;

    public MeanStatistic(string name, Observations data)
        : base(name, data)
    {
        Bin[] places = data.Places(name);
        _centre = places[Weights.Check(data.Counts)].Mean;
        Offsets = Array.ConvertAll(places, place => place.Mean - _centre);
    }

    protected double[] Offsets { get; }

    protected override double Of(double[] counts, double total) => _centre + MeanOffset(counts, total);

    protected override IEnumerable<(double, double)> Influences() => ForEachValue(i => Offsets[i]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected double MeanOffset(double[] counts, double total)
    {
        CompensatedSum sum = default;
        for (int i = 0; i < counts.Length; i++)
        {
            sum.Add(counts[i] * Offsets[i]);
        }

        return sum.Value / total;
    }
}

/// <summary>The sample variance, with n - 1 below the line, or its root. The spread inside a bin counts too.</summary>
internal sealed class SpreadStatistic : MeanStatistic
{
    private readonly double[] _within;
    private readonly bool _isRoot;

    public SpreadStatistic(string name, Observations data, bool isRoot)
        : base(name, data)
    {
        (_within, _isRoot) = (Array.ConvertAll(data.Places(name), place => place.Variance), isRoot);
        if (Math.Min(data.Total, data.Resampler.Size) < 2)
        {
            throw new DiscreteRvException(ErrorKind.InvalidInput, $"{Setting.Statistic} {name} needs at least 2 observations, in the data and in {Setting.Size}");
        }
    }

    protected override double Of(double[] counts, double total)
    {
        double variance = Squares(counts, total) / (total - 1);
        return _isRoot ? Math.Sqrt(variance) : variance;
    }

    protected override IEnumerable<(double, double)> Influences()
    {
        double mean = MeanOffset(Data.Counts, Data.Total), squares = Squares(Data.Counts, Data.Total);
        return ForEachValue(i =>
        {
            double lost = (Data.Total / (Data.Total - 1) * (Offsets[i] - mean) * (Offsets[i] - mean)) + _within[i];
            return _isRoot ? lost / (Math.Sqrt(squares) + Math.Sqrt(Math.Max(squares - lost, 0))) : lost;
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Squares(double[] counts, double total)
    {
        double mean = MeanOffset(counts, total);
        CompensatedSum sum = default;
        for (int i = 0; i < counts.Length; i++)
        {
            sum.Add(counts[i] * (((Offsets[i] - mean) * (Offsets[i] - mean)) + _within[i]));
        }

        return sum.Value;
    }
}
