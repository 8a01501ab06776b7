using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>One exact draw from any named law in any range, however unlikely, from a few dozen of its masses.</summary>
/// <remarks>
/// It is rejection from steps that double in width away from a peak, each as high as its first value (Devroye, 1986,
/// section VII.4). A step has at most twice the mass of the one before it, so at least half of the rounds succeed.
/// For many draws from one law, <see cref="LawSampler"/> is faster.
/// </remarks>
internal ref struct DoublingSteps
{
    // Up to 65 on each of two slopes, and one for the values past 2^63-1.
    private const int MostSteps = 131;

    private readonly Func<long, double> _logRatio;
    private readonly Span<Step> _steps;
    private int _count;

    private DoublingSteps(Func<long, double> logRatio, Span<Step> steps)
    {
        _logRatio = logRatio;
        _steps = steps;
    }

    [SkipLocalsInit]
    public static long Draw(RandomStream side, DiscreteDistribution law, long? min, long? max)
    {
        (min, max) = law.Narrow(min, max);
        long low = min ?? long.MinValue;
        long high = max ?? long.MaxValue;
        if (low == high)
        {
            return low;
        }

        long peak = law.PeakIn(low, high);
        var steps = new DoublingSteps(law.LogRatioTo(peak), stackalloc Step[MostSteps]);
        if (law.ValleyIn(low, high) is long valley)
        {
            steps.Descend(low, valley, direction: 1);
            steps.Descend(high, valley + 1, direction: -1);
        }
        else
        {
            if (peak > low)
            {
                steps.Descend(peak - 1, low, direction: -1);
            }

            bool reachesEnd = steps.Descend(peak, high, direction: 1);
            if (reachesEnd && max is null)
            {
                steps.AddOverflow(law, peak);
            }
        }

        return steps.Sample(side) ?? peak;
    }

    // Lays steps down a slope, and tells whether the mass lasts to its end.
    private bool Descend(long top, long bottom, int direction)
    {
        ulong room = (ulong)(direction * (bottom - top));
        ulong offset = 0;
        while (true)
        {
            long near = top + (direction * (long)offset);
            double logHeight = _logRatio(near);
            double height = Portable.Exp(logHeight);
            if (!(height > 0))
            {
                return false;
            }

            ulong width = Math.Min(Math.Max(offset, 1) - 1, room - offset) + 1;
            _steps[_count++] = new Step(near, direction, width, logHeight, height * width);
            if (width > room - offset)
            {
                return true;
            }

            offset += width;
        }
    }

    // So far out, the sum of a power is its integral, which spares the sum over the whole law.
    private void AddOverflow(DiscreteDistribution law, long peak)
    {
        double weight = double.IsFinite(law.TailIndex)
            ? Portable.Exp(_logRatio(long.MaxValue)) * long.MaxValue / law.TailIndex
            : Portable.Exp(Portable.Log(law.OverflowMass) - law.LogPmf(peak));
        _steps[_count++] = new Step(0, 0, Width: 0, 0, Math.Min(weight, 1e300));
    }

    [SkipLocalsInit]
    private readonly long? Sample(RandomStream side)
    {
        Span<double> weightFrom = stackalloc double[_count + 1];
        weightFrom[_count] = 0;
        for (int index = _count - 1; index >= 0; index--)
        {
            weightFrom[index] = _steps[index].Weight + weightFrom[index + 1];
        }

        for (int round = 0; round < Variates.MostRounds; round++)
        {
            Step step = Choose(side, weightFrom);
            if (step.Width == 0)
            {
                throw DiscreteSampler.Overflow();
            }

            long k = step.Near + (step.Direction * (long)side.NextUInt64(step.Width));
            if (k == step.Near || Portable.Log(side.FineUnit()) <= _logRatio(k) - step.LogHeight)
            {
                return k;
            }
        }

        return null;
    }

    // At each step the less likely of stopping and going on is drawn, so that no small weight is rounded away.
    private readonly Step Choose(RandomStream side, ReadOnlySpan<double> weightFrom)
    {
        for (int index = 0; index < _count - 1; index++)
        {
            double stop = _steps[index].Weight / weightFrom[index];
            bool stops = stop < 0.5 ? side.Chance(stop) : !side.Chance(weightFrom[index + 1] / weightFrom[index]);
            if (stops)
            {
                return _steps[index];
            }
        }

        return _steps[_count - 1];
    }

    // A width of 0 stands for the values past 2^63-1.
    private readonly record struct Step(long Near, int Direction, ulong Width, double LogHeight, double Weight);
}
