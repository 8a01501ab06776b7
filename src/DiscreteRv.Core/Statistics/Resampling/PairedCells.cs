namespace DiscreteRv;

/// <summary>Pairs the values of two samples as a test does: numbers as numbers, and ranges on their common edges.</summary>
internal static class PairedCells
{
    /// <summary>The same cells for each sample, in the order in which their values first appear.</summary>
    public static (ShareCell[] First, ShareCell[] Second) Of(DataGroup first, DataGroup second, RunContext context)
    {
        List<MatchedValue> values = Match([first, second]);
        List<MatchedValue> texts = values.FindAll(value => value.Range is null);
        var edges = new CommonEdges([.. values.Except(texts).OrderBy(value => value.Range.GetValueOrDefault())]);
        edges.RequireSharedEdge();
        if (edges.Crossing is not null)
        {
            context.Note($"{edges.Crossing}, so the shares use only the edges that the samples have in common");
        }

        MatchedValue[] cells = [.. edges.Values.Concat(texts).OrderBy(value => value.Rows.Min())];
        return (CellsOf(cells, first, offset: 0), CellsOf(cells, second, offset: first.Histogram.Count));
    }

    // The rows are numbered through all the samples, so that a joined value keeps those of each.
    private static List<MatchedValue> Match(DataGroup[] samples)
    {
        var byKey = new Dictionary<object, MatchedValue>();
        bool foldsBooleans = BooleanText.AreAmong(samples);
        int offset = 0;
        for (int input = 0; input < samples.Length; input++)
        {
            DataGroup sample = samples[input];
            for (int row = 0; row < sample.Histogram.Count; row++)
            {
                string label = sample.Histogram.Value(row);
                ValueRange? range = sample.Range(row);
                object key = MatchedValue.KeyOf(label, range, foldsBooleans);
                byKey.TryAdd(key, new MatchedValue(label, range, samples.Length));
                byKey[key].IsListed[input] = true;
                byKey[key].Rows.Add(offset + row);
            }

            offset += sample.Histogram.Count;
        }

        return [.. byKey.Values];
    }

    private static ShareCell[] CellsOf(MatchedValue[] values, DataGroup sample, int offset)
    {
        return Array.ConvertAll(values, value => new ShareCell(value.Label, [.. OwnRows(value)]));

        IEnumerable<int> OwnRows(MatchedValue value) =>
            value.Rows.Select(row => row - offset).Where(row => row >= 0 && row < sample.Histogram.Count);
    }
}
