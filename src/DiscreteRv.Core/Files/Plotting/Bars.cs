namespace DiscreteRv;

/// <summary>One bar of a chart.</summary>
internal sealed record Bar(string Label, double Value)
{
    /// <summary>The value that a hypothesis expected.</summary>
    public double? Expected { get; init; }

    /// <summary>The values that a second and a third hypothesis expected.</summary>
    public IReadOnlyList<double> Rivals { get; init; } = [];

    /// <summary><see cref="Expected"/>, if there is one, and then <see cref="Rivals"/>.</summary>
    public IReadOnlyList<double> Expectations => Expected is double expected ? [expected, .. Rivals] : [];

    /// <summary>Whether the bar holds a whole tail, and so is wider than the others.</summary>
    public bool IsTail { get; init; }

    /// <summary>The number at the left edge of a bar that holds a range of equal width with its neighbours.</summary>
    public string? Edge { get; init; }

    /// <summary>The range around a value that is drawn as a point between whiskers, and may then be negative.</summary>
    public (double Low, double High)? Spread { get; init; }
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

    /// <summary>
    /// The name of each of a bar's <see cref="Bar.Expectations"/>, at most three. Empty when there is just the one.
    /// </summary>
    public IReadOnlyList<string> Series { get; init; } = [];

    /// <summary>The longest bar or expectation, or 1 if there is none.</summary>
    public double Top
    {
        get
        {
            double top = Items.Select(bar => bar.Expectations.Append(bar.Value).Max()).DefaultIfEmpty().Max();
            return top > 0 ? top : 1;
        }
    }

    public bool HasExpected => Items.Any(bar => bar.Expected is not null);

    public static bool IsOpen(ValueRange range) => double.IsInfinity(range.Low.Value) || double.IsInfinity(range.High.Value);

    /// <summary>
    /// Cells in order, of which an end one is a tail if it is open, or holds several values beside a cell of one.
    /// </summary>
    public static Bar[] WithTailsMarked(Bar[] cells)
    {
        return [.. cells.Select((cell, index) => cell with { IsTail = IsTail(index) })];

        bool IsTail(int index)
        {
            bool isAtEnd = index == 0 || index == cells.Length - 1;
            if (!isAtEnd || cells.Length == 1 || ValueRange.Parse(cells[index].Label) is not ValueRange range)
            {
                return false;
            }

            Bar neighbour = cells[index == 0 ? 1 : index - 1];
            return IsOpen(range) || (!range.IsSingle && ValueRange.Parse(neighbour.Label) is { IsSingle: true });
        }
    }

    /// <summary>Bars in order, with runs of neighbours added up if there are too many.</summary>
    public static Bars InOrder(IReadOnlyList<Bar> all, int most)
    {
        int run = ((all.Count - 1) / most) + 1;
        return run == 1
            ? new Bars(all, IsOrdered: true)
            : new Bars([.. all.Chunk(run).Select(Join)], IsOrdered: true)
            {
                Note = $"Each bar adds up {Show.Grouped(run)} cells.",
            };
    }

    /// <summary>Bars as they come, or if there are too many those that rank highest, with a count of the rest.</summary>
    public static Bars Leading(int count, int most, Func<int, Bar> barAt, Func<int, double> rank, string superlative)
    {
        IEnumerable<int> all = Enumerable.Range(0, count);
        if (count <= most)
        {
            return new Bars([.. all.Select(barAt)], IsOrdered: false);
        }

        return new Bars([.. all.OrderByDescending(rank).Take(most).Select(barAt)], IsOrdered: false)
        {
            Note = $"The {most} {superlative} are shown, and {Show.Grouped(count - most)} more are not.",
        };
    }

    private static Bar Join(Bar[] bars) => new(ValueRange.Span(bars[0].Label, bars[^1].Label), bars.Sum(bar => bar.Value))
    {
        Expected = bars[0].Expected is null ? null : bars.Sum(bar => bar.Expected),
        Rivals = [.. bars[0].Rivals.Select((_, rival) => bars.Sum(bar => bar.Rivals[rival]))],
        IsTail = bars.Any(bar => bar.IsTail),
    };
}
