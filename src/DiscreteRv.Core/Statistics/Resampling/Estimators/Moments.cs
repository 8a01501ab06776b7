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
        Bin[] places = data.ClosedPlaces(name);
        _centre = places[Weights.Check(data.Counts)].Mean;
        Offsets = Array.ConvertAll(places, place => place.Mean - _centre);
    }

    protected double[] Offsets { get; }

    /// <summary>The sum of values, each taken as many times as its count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(double[] values, double[] counts)
    {
        CompensatedSum sum = default;
        for (int i = 0; i < counts.Length; i++)
        {
            sum.Add(counts[i] * values[i]);
        }

        return sum.Value;
    }

    protected override double Of(double[] counts, double total) => _centre + MeanOffset(counts, total);

    protected override IEnumerable<(double, double)> Influences() => ForEachValue(i => Offsets[i]);

    protected double MeanOffset(double[] counts, double total) => Sum(Offsets, counts) / total;
}

/// <summary>The total of the observations.</summary>
internal sealed class SumStatistic(string name, Observations data) : Statistic(name, data)
{
    private readonly double[] _values = Array.ConvertAll(data.ClosedPlaces(name), place => place.Mean);

    public override bool GrowsWithSize => true;

    protected override int LeastObservations => 0;

    protected override double InfluenceUnit => Data.Resampler.Size / Data.Total;

    protected override bool HasAbsoluteInfluences => Data.Resampler.Scheme == ReplicateScheme.Poisson;

    public override double? ExactMean() => Estimate() * (Data.Resampler.Size / Data.Total);

    protected override double Of(double[] counts, double total) => MeanStatistic.Sum(_values, counts);

    protected override IEnumerable<(double, double)> Influences() => ForEachValue(i => _values[i]);
}

/// <summary>The sample variance, with n - 1 below the line, or its root. The spread inside a bin counts too.</summary>
internal sealed class SpreadStatistic : MeanStatistic
{
    private readonly double[] _within;
    private readonly bool _isRoot;

    public SpreadStatistic(string name, Observations data, bool isRoot)
        : base(name, data)
    {
        _within = Array.ConvertAll(data.ClosedPlaces(name), place => place.Variance);
        _isRoot = isRoot;
        if (Math.Min(data.Total, data.Resampler.Size) < 2)
        {
            throw Refusal.OfInput(
                $"{Setting.Statistic} {name} needs at least 2 observations, in the data and in {Setting.Size}");
        }
    }

    protected override int LeastObservations => 2;

    protected override double InfluenceUnit => 1 / Finish(Math.Max(Data.Total - 2, 1));

    public override string? Doubt(IntervalMethod method) =>
        Data.Total < Doubts.LeastForSpread ? Doubts.FewObservations(Doubts.LeastForSpread) : base.Doubt(method);

    protected override double Of(double[] counts, double total) => Finish(Squares(counts, total) / (total - 1));

    protected override IEnumerable<(double, double)> Influences()
    {
        double mean = MeanOffset(Data.Counts, Data.Total);
        double squares = Squares(Data.Counts, Data.Total);
        return ForEachValue(i =>
        {
            double lost = (Data.Total / (Data.Total - 1) * (Offsets[i] - mean) * (Offsets[i] - mean)) + _within[i];
            return _isRoot ? lost / (Math.Sqrt(squares) + Math.Sqrt(Math.Max(squares - lost, 0))) : lost;
        });
    }

    private double Finish(double variance) => _isRoot ? Math.Sqrt(variance) : variance;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Squares(double[] counts, double total)
    {
        double mean = MeanOffset(counts, total);
        double[] offsets = Offsets;
        CompensatedSum sum = default;
        for (int i = 0; i < counts.Length; i++)
        {
            double distance = offsets[i] - mean;
            sum.Add(counts[i] * ((distance * distance) + _within[i]));
        }

        return sum.Value;
    }
}
