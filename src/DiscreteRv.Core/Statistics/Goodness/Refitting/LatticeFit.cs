using System.Collections.Concurrent;

namespace DiscreteRv;

/// <summary>
/// Fits one real parameter by interpolating among distributions that are made once, at even steps around the data's own
/// fit.
/// </summary>
/// <remarks>
/// Making a distribution and summing it over the cells is most of the cost of a fit, above all for Zipf's.
/// </remarks>
internal sealed class LatticeFit(LawFit fit, LawCells cells, double step) : IApproximateFit
{
    private const int StepsInStandardError = 16;
    private const int FarthestStep = 5 * StepsInStandardError;
    private const int MostJumps = 6;

    // With fewer observations the likelihood is too far from a parabola.
    private const int LeastObservations = 15;

    private readonly ConcurrentDictionary<int, DiscreteDistribution?> _laws = [];
    private readonly ConcurrentDictionary<int, double[]> _expected = [];

    /// <summary>
    /// The approximation, or null if the model has other parameters to fit, or an estimate in closed form.
    /// </summary>
    public static IApproximateFit? For(LawFit fit, LawCells cells)
    {
        if (fit.Model.Free is not [LawParameter only] || fit.Data.Total < LeastObservations)
        {
            return null;
        }

        bool hasClosedForm = fit.IsPlain && only.Name == fit.Model.Entry.ExactGuess;
        return !hasClosedForm && fit.Precision.StandardError(only.Name) is double error
            ? new LatticeFit(fit, cells, error / StepsInStandardError)
            : null;
    }

    public double[]? Expect(IntegerSample replicate)
    {
        int place = 0;
        for (int jump = 0; jump < MostJumps; jump++)
        {
            if (LawAt(place - 1) is not { } before || LawAt(place) is not { } here || LawAt(place + 1) is not { } after)
            {
                return null;
            }

            // The top of the parabola through the three log-likelihoods, in steps from here.
            double low = replicate.MeanLogLikelihood(before);
            double high = replicate.MeanLogLikelihood(after);
            double bend = (2 * replicate.MeanLogLikelihood(here)) - low - high;
            double offset = (high - low) / (2 * bend);
            if (!(bend > 0 && Math.Abs(place + offset) < FarthestStep))
            {
                return null;
            }

            if (Math.Abs(offset) <= 1)
            {
                return Interpolate(
                    ExpectedAt(place - 1, before), ExpectedAt(place, here), ExpectedAt(place + 1, after), offset);
            }

            place += (int)Math.Round(offset);
        }

        return null;
    }

    private static double[] Interpolate(double[] before, double[] here, double[] after, double offset)
    {
        double[] expected = new double[here.Length];
        for (int cell = 0; cell < expected.Length; cell++)
        {
            double slope = (after[cell] - before[cell]) / 2;
            double bend = after[cell] - (2 * here[cell]) + before[cell];
            expected[cell] = here[cell] + (offset * slope) + (offset * offset * bend / 2);
        }

        return expected;
    }

    private DiscreteDistribution? LawAt(int place) => _laws.GetOrAdd(place, MakeLaw);

    private double[] ExpectedAt(int place, DiscreteDistribution law) => _expected.GetOrAdd(place, _ => cells.Expect(law));

    private DiscreteDistribution? MakeLaw(int place)
    {
        Setting name = fit.Model.Free[0].Name;
        return fit.Model.TryCreate(fit.Values.With(name, fit.Values.GivenReal(name) + (place * step)));
    }
}
