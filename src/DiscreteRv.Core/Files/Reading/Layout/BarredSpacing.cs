namespace DiscreteRv;

/// <summary>Labels, an upright bar, and then several columns of numbers, as Stata prints its tables.</summary>
internal sealed class BarredSpacing(string? weight) : Spacing
{
    private const string Frequencies = "Freq.";

    public override string Description => "labels, a bar and aligned numbers";

    public override bool IsLaidOut => true;

    public override string? Weight => weight;

    /// <summary>The layout of some lines that are not decorations, if they have it.</summary>
    public static Spacing? Find(string[] lines)
    {
        string[] table = [.. lines.SkipWhile(line => !HasBar(line))];
        if (table.Length < 2
            || !SpacingDetector.Mostly(table, HasBar)
            || 2 * table.Count(HasNumbersAfterBar) < table.Length)
        {
            return null;
        }

        return new BarredSpacing(table.Any(line => Words.Split(line).Contains(Frequencies)) ? Frequencies : null);
    }

    public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
    {
        int bar = line.IndexOf(" |"u8);
        fields.Add(Trimmed(line, 0, bar < 0 ? line.Length : bar));
        int start = bar < 0 ? line.Length : SkipBars(line, bar);
        while (start < line.Length && fields.Count <= Limits.Columns)
        {
            int end = start + Math.Min(LengthBefore(line[start..], "  "u8), LengthBefore(line[start..], "|"u8));
            fields.Add(Trimmed(line, start, end));
            start = SkipBars(line, end);
        }
    }

    private static bool HasBar(string line) => line.Contains(" |", StringComparison.Ordinal) && line[0] != '|';

    private static bool HasNumbersAfterBar(string line) =>
        line.Split('|') is [_, string after, ..]
        && after.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [_, _, ..] cells
        && cells.All(NumberText.IsNumber);

    private static int SkipBars(ReadOnlySpan<byte> line, int from) =>
        line.Length - line[from..].TrimStart(" |"u8).Length;

    private static int LengthBefore(ReadOnlySpan<byte> text, ReadOnlySpan<byte> end) =>
        text.IndexOf(end) is int length and >= 0 ? length : text.Length;
}
