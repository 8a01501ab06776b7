namespace DiscreteRv;

/// <summary>Joins ranges that the inputs cut differently, so that every input can fill every cell.</summary>
/// <remarks>A range such as 10+ takes in the values inside it. Ranges that cross, as 0-9 and 5-14 do, become one.</remarks>
internal sealed class CommonEdges
{
    private readonly bool _neighboursShareEdges;

    /// <summary>Joins values that all have a range, and that are in order.</summary>
    public CommonEdges(IReadOnlyList<MatchedValue> sorted)
    {
        _neighboursShareEdges = ShareEdges(sorted);
        for (int start = 0; start < sorted.Count;)
        {
            start = TakeRun(sorted, start);
        }
    }

    public List<MatchedValue> Values { get; } = [];

    /// <summary>The first two ranges that cross, as a clause for a message. Null if none do.</summary>
    public string? Crossing { get; private set; }

    /// <summary>Refuses ranges that cross so often that they all became one.</summary>
    public void RequireSharedEdge()
    {
        if (Crossing is not null && Values.Count == 1)
        {
            throw Refusal.OfInput(
                $"{Crossing}, and the inputs have no edge in common to compare them at; count both in the same ranges");
        }
    }

    private static ValueRange RangeOf(MatchedValue value) => value.Range.GetValueOrDefault();

    private static bool AreInOneInput(MatchedValue one, MatchedValue other) =>
        one.IsListed.Zip(other.IsListed).Any(listed => listed.First && listed.Second);

    // Labels such as 0-10 and 10-20 show that an edge is written twice and belongs to one side.
    private static bool ShareEdges(IReadOnlyList<MatchedValue> values)
    {
        MatchedValue[] ranges = [.. values.Where(value => !RangeOf(value).IsSingle)];
        ILookup<Amount, MatchedValue> byEnd = ranges.ToLookup(value => RangeOf(value).High);
        return ranges.Any(value => byEnd[RangeOf(value).Low].Any(before => AreInOneInput(before, value)));
    }

    /// <summary>Adds the cell that starts with one value, and gives the index of the first value after it.</summary>
    private int TakeRun(IReadOnlyList<MatchedValue> sorted, int start)
    {
        MatchedValue first = sorted[start];
        MatchedValue farthest = first;
        List<MatchedValue> run = [first];
        for (int next = start + 1; next < sorted.Count && !RangeOf(farthest).IsSingle; next++)
        {
            MatchedValue value = sorted[next];
            if (!TakesIn(farthest, value))
            {
                if (!Crosses(farthest, value))
                {
                    break;
                }

                Crossing ??= $"the ranges {Show.Quoted(farthest.Label)} and {Show.Quoted(value.Label)} overlap";
                farthest = value;
            }

            run.Add(value);
        }

        var range = new ValueRange(RangeOf(first).Low, RangeOf(farthest).High);
        string label = farthest == first ? first.Label : range.ToString();
        Values.Add(run.Count == 1 ? first : MatchedValue.Join(label, range, run));
        return start + run.Count;
    }

    private static bool TakesIn(MatchedValue outer, MatchedValue inner) =>
        outer.IsListed.Contains(false) && RangeOf(outer).Contains(RangeOf(inner));

    // Labels that overlap within one input, as the scores 1-3 and 2-4 do, are names and not bins.
    private bool Crosses(MatchedValue earlier, MatchedValue later)
    {
        double end = RangeOf(earlier).High.Value;
        double start = RangeOf(later).Low.Value;
        bool overlaps = _neighboursShareEdges ? start < end : start <= end;
        return overlaps && !AreInOneInput(earlier, later);
    }
}
