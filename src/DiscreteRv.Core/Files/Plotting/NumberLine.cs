using System.Globalization;

namespace DiscreteRv;

/// <summary>Weight spread over the integers, which it groups into bars of one round width.</summary>
/// <param name="quantile">The integer below which a share of the weight lies.</param>
/// <param name="weight">The weight from one integer to another.</param>
/// <param name="exponent">For fractions, the power of ten that one step stands for. Null for whole numbers.</param>
internal sealed class NumberLine(Func<double, long> quantile, Func<long, long, double> weight, int? exponent)
{
    // A tail that reaches this many interquartile ranges out would squeeze the rest into one bar.
    private const int Fence = 10;

    /// <summary>The ends that labels keep within, if there is weight beyond the bars that are drawn.</summary>
    private (long Low, long High)? Support { get; init; }

    public static NumberLine Of(DiscreteDistribution law)
    {
        return new NumberLine(StepAt, (low, high) => Band.Mass(law, low, high), null) { Support = (law.Low, law.High) };

        long StepAt(double share) => Search.FirstNear(law.Mode, law.Low, law.High, k => law.Cdf(k) >= share);
    }

    /// <summary>The line of some sorted steps and their weights.</summary>
    public static NumberLine Of(long[] steps, double[] weights, int? exponent)
    {
        double total = CompensatedSum.Of(weights);
        return new NumberLine(StepAt, WeightBetween, exponent);

        double WeightBetween(long low, long high) =>
            CompensatedSum.Of(weights.AsSpan(CountWhile(step => step < low)..CountWhile(step => step <= high)));

        int CountWhile(Func<long, bool> holds) => (int)Search.First(0, steps.Length, i => !holds(steps[i]));

        long StepAt(double share)
        {
            int index = 0;
            for (double sum = weights[0]; sum < share * total && index < steps.Length - 1;)
            {
                sum += weights[++index];
            }

            return steps[index];
        }
    }

    /// <summary>The power of ten in which numbers up to a size keep 14 digits.</summary>
    public static int ExponentFor(double largest) =>
        Math.Max((int)Math.Floor(Math.Log10(Math.Max(largest, double.Epsilon))) - 13, -300);

    public static long Step(double value, int? exponent) => (long)Math.Round(value / Math.Pow(10, exponent ?? 0));

    public long Quantile(double share) => quantile(share);

    /// <summary>Bars from one step to another. A far tail goes into one bar, but never a step that is marked.</summary>
    public Bars Group(long low, long high, int most, params (string Name, long Step)[] marks)
    {
        (Int128 from, Int128 to) = WithoutFarTails(low, high, most);
        foreach ((_, long step) in marks)
        {
            (from, to) = (Int128.Min(from, step), Int128.Max(to, step));
        }

        // Whole numbers that count from 1 go as 1-10, 11-20, so that the first bar is a full one.
        Int128 origin = exponent is null && from == 1 && to > most ? 1 : 0;
        Int128 width = RoundWidth(from - origin, to - origin, most);
        Int128 first = Floor(from - origin, width);
        Int128 start = origin + (first * width);
        Int128 end = origin + ((Floor(to - origin, width) + 1) * width);

        Bar[] before = start > low ? [Tail($"<{Text(start)}", long.MinValue, start - 1)] : [];
        Bar[] after = end <= high ? [Tail($"{Text(end)}+", end, long.MaxValue)] : [];
        IEnumerable<Bar> body = Enumerable.Range(0, (int)((end - start) / width))
            .Select(i => Bin(start + (i * width), width, Support ?? (low, high)));
        string exception = before.Length + after.Length > 0 ? ", apart from a tail" : "";
        return new Bars([.. before, .. body, .. after], IsOrdered: true)
        {
            Note = width == 1 ? null : $"Each bar is {Text(width)} wide{exception}.",
            Phase = (int)((((first - before.Length) % 100) + 100) % 100),
            Marks = [.. marks.Select(mark => new Mark(mark.Name, before.Length + (((double)(mark.Step - start) + 0.5) / (double)width)))],
        };
    }

    /// <summary>The least of 1, 2, 5, 10, 20 and so on that covers a range in at most a number of bars.</summary>
    private static Int128 RoundWidth(Int128 from, Int128 to, int most)
    {
        Int128 width = 1;
        for (int turn = 0; Floor(to, width) - Floor(from, width) >= most; turn++)
        {
            width = turn % 3 == 1 ? width * 5 / 2 : width * 2;
        }

        return width;
    }

    private static Int128 Floor(Int128 value, Int128 width) => (value >= 0 ? value : value - width + 1) / width;

    private (Int128 From, Int128 To) WithoutFarTails(long low, long high, int most)
    {
        Int128 lower = quantile(0.25), upper = quantile(0.75), reach = Int128.Max(Fence * (upper - lower), most / 3);
        if (exponent is null && (Int128)high - low >= most && FallsLikeAPower(low, upper))
        {
            return (low, (Int128)low + most - 2);
        }

        (Int128 from, Int128 to) = (Int128.Max(low, lower - reach), Int128.Min(high, upper + reach));
        return (Int128)high - low > 3 * (to - from) && (lower < upper || exponent is null) ? (from, to) : (low, high);
    }

    // Such a shape shows in its first few values, which bars of any greater width would hide.
    private bool FallsLikeAPower(long low, Int128 upperQuartile) =>
        quantile(0.02) == low
        && weight(low + 1, low + 1) > weight(low, low) / 10
        && upperQuartile - low > 3 * ((Int128)quantile(0.5) - low);

    private Bar Bin(Int128 start, Int128 width, (long Low, long High) support)
    {
        long first = long.CreateSaturating(start);
        long last = long.CreateSaturating(start + width - 1);
        if (width == 1)
        {
            return new Bar(Text(start), weight(first, last));
        }

        string label = exponent is null
            ? ValueRange.Of(Math.Clamp(support.Low, first, last), Math.Clamp(support.High, first, last)).ToString()
            : $"{Text(start)} to {Text(start + width)}";
        return new Bar(label, weight(first, last)) { Edge = Text(start) };
    }

    private Bar Tail(string label, Int128 low, Int128 high) => new(label, weight((long)low, (long)high)) { IsTail = true };

    private string Text(Int128 step) => exponent is int power
        ? Show.Number(double.Parse(FormattableString.Invariant($"{step}e{power}"), CultureInfo.InvariantCulture))
        : step.ToString(CultureInfo.InvariantCulture);
}
