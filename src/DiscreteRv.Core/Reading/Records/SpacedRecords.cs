namespace DiscreteRv;

/// <summary>Lines whose fields are set apart by runs of spaces: word lists, aligned tables and the output of uniq -c.</summary>
internal sealed class SpacedRecords(RecordReader lines, Spacing spacing) : BuiltRecords
{
    public override IReadOnlyList<string>? Names { get; } = spacing == Spacing.CountFirst ? ["count", "value"] : null;

    public override char Separator => ' ';

    public override string Description => spacing == Spacing.CountFirst ? "a count and then a value on each line" : "fields separated by spaces";

    private static ReadOnlySpan<byte> Gaps => " \t"u8;

    public override bool Read()
    {
        if (!lines.Read())
        {
            return false;
        }

        StartRecord(lines.Line);
        ReadOnlySpan<byte> rest = lines[0].Trim(Gaps);
        if (spacing == Spacing.NumberLast && rest.LastIndexOfAny(Gaps) is int last and >= 0)
        {
            Set(0, rest[..last].TrimEnd(Gaps));
            Set(1, rest[(last + 1)..]);
            return true;
        }

        while (!rest.IsEmpty)
        {
            bool takesRest = (spacing == Spacing.CountFirst && FieldCount == 1) || FieldCount == Limits.Columns;
            int length = takesRest ? rest.Length : FieldLength(rest);
            Set(FieldCount, !takesRest && rest[..length] is [(byte)'"', .., (byte)'"'] ? rest[1..(length - 1)] : rest[..length]);
            rest = rest[length..].TrimStart(Gaps);
        }

        return true;
    }

    public override void Dispose() => lines.Dispose();

    /// <summary>The length of the first field, which runs to the next gap unless it is in quotes.</summary>
    public static int FieldLength(ReadOnlySpan<byte> text)
    {
        int from = text[0] == '"' ? text[1..].IndexOf((byte)'"') + 1 : 0;
        return text[from..].IndexOfAny(Gaps) is int gap and >= 0 ? from + gap : text.Length;
    }
}
