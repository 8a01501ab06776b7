namespace DiscreteRv;

/// <summary>A scale with round ticks, which places values between 0 at one end and 1 at the other.</summary>
/// <param name="Ticks">At least two, rising. The first and the last are the ends.</param>
/// <param name="IsLogarithmic">Whether equal ratios take equal room.</param>
internal sealed record Axis(double[] Ticks, bool IsLogarithmic = false)
{
    private const int MostSteps = 6;

    // Keeps the steps, and the tick past the last value, inside the range of doubles.
    private const double Least = 1e-300, Greatest = 1e308;

    /// <summary>An even scale from just below one value to just past another. Whole numbers get no fractions.</summary>
    public static Axis Even(double low, double high, bool isWhole)
    {
        (low, high) = (Math.Clamp(low, -Greatest / 2, Greatest), Math.Clamp(high, -Greatest / 2, Greatest));
        double span = Math.Max(high - low, Math.Max(Math.Abs(high) * 1e-9, Least));
        double power = Math.Pow(10, Math.Floor(Math.Log10(span / MostSteps)));
        double step = power * Array.Find([1, 2, 5, 10, 20], multiple => span / power <= MostSteps * multiple);
        step = isWhole ? Math.Max(step, 1) : step;

        // The margin keeps a value that is on a tick, but for rounding, from taking one more.
        double first = Math.Floor((low / step) + 1e-9);
        int steps = (int)Math.Max(Math.Ceiling((high / step) - 1e-9) - first, 1);
        return new Axis([.. Enumerable.Range(0, steps + 1).Select(i => (first + i) * step)]);
    }

    /// <summary>A scale of powers of ten, around some positive values.</summary>
    public static Axis Logarithmic(double low, double high)
    {
        int first = (int)Math.Floor(Math.Log10(low));
        int decades = (int)Math.Ceiling(Math.Log10(high)) - first;
        int stride = ((decades - 1) / MostSteps) + 1;
        int steps = ((decades - 1) / stride) + 1;
        return new Axis(
            [.. Enumerable.Range(0, steps + 1).Select(i => Math.Pow(10, first + (i * stride)))], IsLogarithmic: true);
    }

    public double Place(double value)
    {
        double place = IsLogarithmic
            ? Math.Log(value / Ticks[0]) / Math.Log(Ticks[^1] / Ticks[0])
            : (value - Ticks[0]) / (Ticks[^1] - Ticks[0]);
        return Math.Clamp(place, 0, 1);
    }

    /// <summary>A tick as text, with the digits that tell it from its neighbours.</summary>
    public string Text(double tick)
    {
        const int MostDigits = 12;
        return Ticks[0] == 0 || IsLogarithmic || Ticks[1] - Ticks[0] >= 1
            ? Chart.Text(tick)
            : Show.Rounded(tick, MostDigits);
    }
}
