namespace DiscreteRv;

/// <summary>Adds up the buckets of several series or files, which need not have the same edges.</summary>
/// <remarks>
/// Buckets that overlap become one, so only the edges that they share are left. The counts stay exact, which they would
/// not if a wide bucket were shared out among narrow ones.
/// </remarks>
internal static class BucketTally
{
    /// <summary>The tally with a bin for each value, in rising order, and with no two bins that overlap.</summary>
    /// <param name="tally">Weights by label.</param>
    /// <param name="buckets">The bucket of each label.</param>
    public static Tally Of(Tally tally, IReadOnlyList<Bucket> buckets)
    {
        Histogram histogram = tally.Histogram;
        List<Part> parts =
        [
            .. buckets.Select((bucket, index) => new Part(bucket, [index], histogram.Weights[index] > 0))
                .OrderBy(part => (part.Start, part.Bucket.Upper.Value)),
        ];
        List<Part> joined = Join(parts.Where(part => part.HasWeight));
        bool wereJoined = joined.Any(part => part.Indexes.Count > 1);
        List<Part> bins = WithEmptyBuckets(joined, parts);

        var builder = new HistogramBuilder();
        int closed = bins.Count(bin => !bin.Bucket.IsOpen);
        foreach (Part bin in bins)
        {
            // Alone, [0, 10] would be read back as eleven whole numbers.
            bool looksWhole = closed == 1 && !bin.Bucket.IsWhole;
            Bucket shown = looksWhole ? bin.Bucket with { HasLower = false } : bin.Bucket;
            int target = builder.IndexOf(shown.Label);
            bin.Indexes.ForEach(index => AddWeight(builder, target, histogram, index));
        }

        return new Tally(builder.Build(allowWhole: histogram.IsWhole))
        {
            Key = tally.Key,
            Edges = [.. bins.Select(bin => bin.Bucket.Range)],
            WereBinsJoined = wereJoined,
        };
    }

    private static List<Part> Join(IEnumerable<Part> rising)
    {
        var joined = new List<Part>();
        foreach (Part part in rising)
        {
            if (joined.Count == 0 || !joined[^1].Bucket.Reaches(part.Bucket))
            {
                joined.Add(part);
                continue;
            }

            Part last = joined[^1];
            Amount upper = part.Bucket.Upper.Value > last.Bucket.Upper.Value ? part.Bucket.Upper : last.Bucket.Upper;
            last.Indexes.AddRange(part.Indexes);
            joined[^1] = last with { Bucket = last.Bucket with { Upper = upper } };
        }

        return joined;
    }

    // An empty bucket is no reason to give up an edge, so it is kept only where it overlaps nothing.
    private static List<Part> WithEmptyBuckets(List<Part> filled, List<Part> all)
    {
        var bins = new List<Part>();
        int next = 0;
        foreach (Part empty in all.Where(part => !part.HasWeight))
        {
            while (next < filled.Count && filled[next].Start.CompareTo(empty.Start) <= 0)
            {
                bins.Add(filled[next++]);
            }

            bool overlapsEarlier = bins.Count > 0 && bins[^1].Bucket.Reaches(empty.Bucket);
            bool overlapsLater = next < filled.Count && empty.Bucket.Reaches(filled[next].Bucket);
            if (!overlapsEarlier && !overlapsLater)
            {
                bins.Add(empty);
            }
        }

        bins.AddRange(filled.Skip(next));
        return bins;
    }

    private static void AddWeight(HistogramBuilder builder, int target, Histogram source, int index)
    {
        if (source.IsWhole)
        {
            builder.Add(target, source.Counts[index]);
        }
        else
        {
            builder.Add(target, source.Weights[index]);
        }
    }

    /// <summary>A bucket, and the values of the tally that lie in it.</summary>
    private sealed record Part(Bucket Bucket, List<int> Indexes, bool HasWeight)
    {
        /// <summary>Where it starts, to sort by. An edge that is included comes before the same one left out.</summary>
        public (double Edge, bool IsLeftOut) Start => (Bucket.Lower.Value, !Bucket.HasLower);
    }
}
