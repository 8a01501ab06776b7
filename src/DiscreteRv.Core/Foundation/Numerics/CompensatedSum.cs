namespace DiscreteRv;

/// <summary>A running sum that carries its rounding error along (Knuth's two-sum), so it is right to about an ulp.</summary>
internal struct CompensatedSum
{
    private double _sum;
    private double _error;

    public readonly double Value => double.IsFinite(_sum) ? _sum + _error : _sum;

    public static double Of(ReadOnlySpan<double> values)
    {
        CompensatedSum sum = default;
        foreach (double value in values)
        {
            sum.Add(value);
        }

        return sum.Value;
    }

    public void Add(double value)
    {
        double next = _sum + value;
        double taken = next - _sum;
        _error += (_sum - (next - taken)) + (value - taken);
        _sum = next;
    }
}
