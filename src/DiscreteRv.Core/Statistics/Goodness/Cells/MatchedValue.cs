namespace DiscreteRv;

/// <summary>A value, or several that were joined, with what each of the inputs of a test has for it.</summary>
/// <param name="label">The value as it was first written.</param>
/// <param name="range">Its place on the number line, or null for text.</param>
/// <param name="inputs">The number of samples, and one more if there is a table of weights.</param>
internal sealed class MatchedValue(string label, ValueRange? range, int inputs)
{
    public string Label => label;

    public ValueRange? Range => range;

    /// <summary>Its count in each sample.</summary>
    public long[] Counts { get; } = new long[inputs];

    /// <summary>Whether each input has a row for it, even one with a count of 0.</summary>
    public bool[] IsListed { get; } = new bool[inputs];

    /// <summary>Its count in the first sample.</summary>
    public long Observed => Counts[0];

    /// <summary>Its count in all the samples.</summary>
    public long Pooled => Counts.Sum();

    /// <summary>Its share of the table of weights, until merging makes that the count that it expects.</summary>
    public double Weight { get; set; }

    /// <summary>The rows of the first sample that it stands for.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>What is equal for the values that match: a number's place, or else the text.</summary>
    public static object KeyOf(string label, ValueRange? range, bool foldsBooleans) =>
        range ?? (object)(foldsBooleans ? BooleanText.Folded(label) : label);

    public static MatchedValue Join(string label, ValueRange? range, IReadOnlyList<MatchedValue> parts)
    {
        var joined = new MatchedValue(label, range, parts[0].Counts.Length);
        foreach (MatchedValue part in parts)
        {
            for (int input = 0; input < part.Counts.Length; input++)
            {
                joined.Counts[input] += part.Counts[input];
            }

            joined.Weight += part.Weight;
            joined.Rows.AddRange(part.Rows);
        }

        return joined;
    }
}
