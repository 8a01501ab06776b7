namespace DiscreteRv;

/// <summary>A bin whose edges the input gives as numbers. It includes its upper edge, and an open end is infinite.</summary>
/// <param name="Lower">Where it starts.</param>
/// <param name="Upper">Where it ends.</param>
/// <param name="HasLower">Whether it includes its lower edge.</param>
/// <param name="IsWhole">Whether it holds only whole numbers.</param>
internal sealed record Bucket(Amount Lower, Amount Upper, bool HasLower, bool IsWhole)
{
    public static readonly Amount Bottom = Amount.Of(double.NegativeInfinity);
    public static readonly Amount Top = Amount.Of(double.PositiveInfinity);

    public bool IsOpen => Lower == Bottom || Upper == Top;

    /// <summary>A text that <see cref="RangeLabel.Read"/> takes for the same range: 4..7, or (0.1, 0.5].</summary>
    public string Label
    {
        get
        {
            if (Lower == Upper)
            {
                return Written(Lower);
            }

            if (IsWhole)
            {
                return $"{(Lower == Bottom ? "" : Lower)}..{(Upper == Top ? "" : Upper)}";
            }

            return $"{(HasLower ? '[' : '(')}{Written(Lower)}, {Written(Upper)}{(Upper == Top ? ')' : ']')}";
        }
    }

    public RangeLabel Range => new(End(Lower, HasLower), End(Upper, isIncluded: true)) { IsContinuous = !IsWhole };

    /// <summary>The whole numbers from one to another, both included.</summary>
    public static Bucket OfWholeNumbers(Amount lowest, Amount highest) =>
        new(lowest, highest, HasLower: true, IsWhole: true);

    /// <summary>The buckets that end at some rising edges, each of which starts at the edge before it.</summary>
    /// <param name="edges">The upper edges, all different.</param>
    /// <param name="min">Where the first starts. Without it that is 0, or nowhere if the first edge is below 0.</param>
    public static Bucket[] UpTo(IReadOnlyList<Amount> edges, Amount? min)
    {
        Amount start = min ?? (edges[0].Value < 0 ? Bottom : Amount.Of(0));
        if (start.Value > edges[0].Value)
        {
            throw Refusal.OfOption($"{Setting.Min} {start} is above {edges[0]}, where the first bin ends; lower it");
        }

        var buckets = new Bucket[edges.Count];
        buckets[0] = new Bucket(start, edges[0], HasLower: start != Bottom, IsWhole: false);
        for (int i = 1; i < buckets.Length; i++)
        {
            buckets[i] = new Bucket(edges[i - 1], edges[i], HasLower: false, IsWhole: false);
        }

        return buckets;
    }

    /// <summary>Whether it shares values with a bucket that does not start below it.</summary>
    public bool Reaches(Bucket later) => Upper.Value > later.Lower.Value || (Upper == later.Lower && later.HasLower);

    private static RangeEnd End(Amount edge, bool isIncluded) => new(new NumberReadings(edge, edge), isIncluded, "");

    // 1.024 could be read as a thousand and 24, which 1.0240 cannot.
    private static string Written(Amount edge)
    {
        string text = edge.ToString();
        return NumberText.Read(text).IsAmbiguous ? text + "0" : text;
    }
}
