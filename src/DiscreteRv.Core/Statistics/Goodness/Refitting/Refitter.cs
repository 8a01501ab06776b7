namespace DiscreteRv;

/// <summary>Draws replicates of data from its fitted distribution, fits each afresh, and measures that fit.</summary>
/// <remarks>
/// A p-value only needs to know on which side of the data's discrepancy each replicate falls. So an approximate fit
/// decides wherever there is one, and the full fit is made only for the few that come close.
/// </remarks>
internal sealed class Refitter
{
    // Beyond these sizes an approximate fit would drown in rounding, or keep too much.
    private const long MostApproximated = 10_000_000;
    private const int MostApproximatedCells = 5000;

    // How close is close: many times the error of an approximate discrepancy, as a share and as an amount.
    private const double CloseShare = 0.01;
    private const double CloseAmount = 0.02;

    private readonly IntegerSample _data;
    private readonly LawModel _model;
    private readonly LawCells _cells;
    private readonly DiscreteDistribution _source;
    private readonly IApproximateFit? _approximation;
    private readonly RunContext _context;

    public Refitter(IntegerSample data, LawFit fit, LawCells cells, CancellationToken cancellation)
    {
        _data = data;
        _model = fit.Model;
        _cells = cells;
        _context = RunContext.Silent with { Cancellation = cancellation };

        // The data fits in 64 bits, and so must its replicates.
        _source = fit.Law.OverflowMass > 0 ? fit.Law.Between(null, long.MaxValue) : fit.Law;
        if (data.Total <= MostApproximated && cells.Count <= MostApproximatedCells)
        {
            _approximation = NegativeBinomialFit.For(fit, cells) ?? LatticeFit.For(fit, cells);
        }
    }

    /// <inheritdoc cref="Hypothesis.NewReplicator"/>
    public Func<RandomStream, bool> NewReplicator(GoodnessMethod method, double discrepancy)
    {
        var draws = LawCounts.Reusable(_source);
        return side => Reaches(Replicate(draws, side), method, discrepancy);
    }

    private bool Reaches(IntegerSample replicate, GoodnessMethod method, double discrepancy)
    {
        long[] counts = replicate.Tally(_cells.Ends);
        if (_approximation?.Expect(replicate) is double[] roughly)
        {
            double lead = Discrepancy.Of(method, counts, roughly) - discrepancy;
            if (double.IsFinite(lead) && Math.Abs(lead) > (CloseShare * Math.Abs(discrepancy)) + CloseAmount)
            {
                return lead > 0;
            }
        }

        DiscreteDistribution refitted = new LawFit(_model, replicate, _context.Cancellation).Law;
        return Discrepancy.Of(method, counts, _cells.Expect(refitted)) >= discrepancy;
    }

    /// <summary>As many draws as there were observations, grouped as those were.</summary>
    private IntegerSample Replicate(LawCounts draws, RandomStream side)
    {
        var bands = new List<Band>();
        long valuesLeft = 1_000_000 + (10L * _data.Bands.Length);
        foreach ((long value, long count) in draws.Draw(_data.Total, side, _context))
        {
            Band band = _data.Around(value);
            if (bands is [.., Band last] && last.Low == band.Low)
            {
                bands[^1] = last with { Count = last.Count + count };
            }
            else
            {
                bands.Add(band with { Count = count });
            }

            if (--valuesLeft < 0)
            {
                throw new DiscreteRvException(
                    ErrorKind.LimitExceeded,
                    "the law is too wide to refit to replicates of this size; give all its parameters, "
                    + $"or use {Setting.Test} chi-square without {Setting.Simulate}");
            }
        }

        return new IntegerSample([.. bands]);
    }
}
