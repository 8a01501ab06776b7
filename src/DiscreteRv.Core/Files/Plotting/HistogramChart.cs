namespace DiscreteRv;

/// <summary>
/// Arranges some values of a histogram as bars: in order if all are numbers or ranges, and otherwise by size.
/// </summary>
/// <param name="data">The histogram.</param>
/// <param name="shown">The indexes of the values to show.</param>
internal sealed class HistogramChart(DataGroup data, int[] shown)
{
    // Whole numbers get a bar each, the absent ones too, if at least one in this many is present.
    private const double SparsestRun = 3;

    private Histogram Histogram => data.Histogram;

    public Chart Named(string title)
    {
        string total = Histogram.IsWhole
            ? Show.Grouped(shown.Sum(index => Histogram.Counts[index]))
            : Show.Rounded(CompensatedSum.Of(Array.ConvertAll(shown, Weight)));
        bool isOrdered = shown.Length > 0 && Array.TrueForAll(shown, index => data.Range(index) is not null);
        return new Chart(
            title,
            $"{Show.Many(shown.Length, "value")}, total {total}",
            Histogram.IsWhole ? "count" : "weight",
            isOrdered ? InOrder : BySize);
    }

    private double Weight(int index) => Histogram.Weights[index];

    private ValueRange Range(int index) => data.Range(index).GetValueOrDefault();

    private Bar BarAt(int index) => new(Histogram.Value(index), Weight(index));

    private Bars BySize(int most) => Bars.Leading(
        shown.Length, Math.Min(most, Chart.MostLabelled), place => BarAt(shown[place]), place => Weight(shown[place]), "largest");

    private Bars InOrder(int most)
    {
        int[] order = [.. shown.OrderBy(Range)];
        double low = Range(order[0]).Low.Value;
        double high = Range(order[^1]).High.Value;
        bool areWhole = Array.TrueForAll(order, index => Range(index).Low.IsWhole);
        bool areSingle = Array.TrueForAll(order, index => Range(index).IsSingle);
        bool areDense = areWhole && high - low < Math.Min(SparsestRun * order.Length, most);
        bool areFew = order.Length <= Math.Min(most, Chart.MostLabelled);
        if (!areSingle || (areFew && !areDense))
        {
            return Bars.InOrder([.. order.Select(index => BarAt(index) with { IsTail = Bars.IsOpen(Range(index)) })], most);
        }

        int? exponent = areWhole ? null : NumberLine.ExponentFor(Math.Max(Math.Abs(low), Math.Abs(high)));
        long[] steps = Array.ConvertAll(order, index => StepOf(Range(index).Low));
        return NumberLine.Of(steps, Array.ConvertAll(order, Weight), exponent).Group(steps[0], steps[^1], most);

        long StepOf(Amount value) => areWhole ? value.Whole : NumberLine.Step(value.Value, exponent);
    }
}
