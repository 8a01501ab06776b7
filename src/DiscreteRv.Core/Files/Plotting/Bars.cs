namespace DiscreteRv;

/// <summary>One bar of a chart.</summary>
internal sealed record Bar(string Label, double Value)
{
    /// <summary>The value that a hypothesis expected.</summary>
    public double? Expected { get; init; }

    /// <summary>Whether the bar holds a whole tail, and so is wider than the others.</summary>
    public bool IsTail { get; init; }

    /// <summary>The number at the left edge of a bar that holds a range of equal width with its neighbours.</summary>
    public string? Edge { get; init; }
}

/// <summary>A named place among the bars, counted in bars from the left edge of the first.</summary>
internal sealed record Mark(string Name, double Position);

/// <summary>The bars of a chart, grouped to fit a picture.</summary>
internal sealed record Bars(IReadOnlyList<Bar> Items, bool IsOrdered)
{
    /// <summary>What was grouped or left out.</summary>
    public string? Note { get; init; }

    /// <summary>Counted from a round number, the place of the first bar, so that an axis can label the round ones.</summary>
    public int Phase { get; init; }

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>The longest bar or expectation, or 1 if there is none.</summary>
    public double Top => Items.Select(bar => Math.Max(bar.Value, bar.Expected ?? 0)).DefaultIfEmpty().Max() is double top and > 0 ? top : 1;

    public bool HasExpected => Items.Any(bar => bar.Expected is not null);

    /// <summary>Bars in order, with runs of neighbours added up if there are too many.</summary>
    public static Bars InOrder(IReadOnlyList<Bar> all, int most)
    {
        int run = ((all.Count - 1) / most) + 1;
        return run == 1
            ? new Bars(all, IsOrdered: true)
            : new Bars([.. all.Chunk(run).Select(Join)], IsOrdered: true) { Note = $"Each bar adds up {Show.Grouped(run)} cells." };

        static Bar Join(Bar[] bars) => new(ValueRange.Span(bars[0].Label, bars[^1].Label), bars.Sum(bar => bar.Value))
        { Expected = bars[0].Expected is null ? null : bars.Sum(bar => bar.Expected) };
    }

    /// <summary>Bars as they come, or if there are too many those that rank highest, with a count of the rest.</summary>
    public static Bars Leading(int count, int most, Func<int, Bar> barAt, Func<int, double> rank, string superlative)
    {
        IEnumerable<int> all = Enumerable.Range(0, count);
        return count <= most
            ? new Bars([.. all.Select(barAt)], IsOrdered: false)
            : new Bars([.. all.OrderByDescending(rank).Take(most).Select(barAt)],
                IsOrdered: false)
            { Note = $"The {most} {superlative} are shown, and {Show.Grouped(count - most)} more are not." };
    }
}
