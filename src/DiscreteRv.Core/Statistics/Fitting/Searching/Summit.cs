namespace DiscreteRv;

/// <summary>Finds the top of a smooth function of several numbers, starting at 0.</summary>
/// <remarks>
/// Newton's method, damped as by Marquardt (1963) until a step goes uphill. For two numbers it takes about 40
/// evaluations, where one <see cref="Peak"/> search inside another takes about 500.
/// </remarks>
internal static class Summit
{
    private const double DifferenceStep = 1e-4;
    private const double LongestStep = 2;
    private const double NegligibleGain = 1e-13;
    private const int MostRounds = 60;

    private static readonly double[] Dampings = [0, 1e-8, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e4, 1e6, 1e9];

    /// <summary>The top, or where the search reached <see cref="Peak.Reach"/> or could no longer rise.</summary>
    public static double[] FindNearZero(Func<double[], double> function, int count)
    {
        double[] point = new double[count];
        double[] steps = [.. point.Select(_ => DifferenceStep)];
        for (int round = 0; round < MostRounds; round++)
        {
            var shape = new LocalShape(function, point, steps);
            (point, double gain) = StepUphill(function, point, shape);
            if (gain < NegligibleGain)
            {
                break;
            }
        }

        return point;
    }

    private static (double[] Point, double Gain) StepUphill(Func<double[], double> function, double[] point, LocalShape shape)
    {
        foreach (double damping in Dampings)
        {
            if (shape.Divide(shape.Slope, damping) is not double[] step || !step.All(double.IsFinite))
            {
                continue;
            }

            double shrink = Math.Min(LongestStep / step.Max(Math.Abs), 1);
            double[] next = [.. point.Select((place, i) => Math.Clamp(place + (shrink * step[i]), -Peak.Reach, Peak.Reach))];
            double gain = function(next) - shape.Height;
            if (gain > -NegligibleGain)
            {
                return (next, gain);
            }
        }

        return (point, 0);
    }
}
