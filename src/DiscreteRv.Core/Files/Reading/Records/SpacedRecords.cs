namespace DiscreteRv;

/// <summary>Lines that have no separator: word lists, aligned tables and the output of uniq -c.</summary>
internal sealed class SpacedRecords(RecordReader lines, Spacing spacing) : BuiltRecords
{
    private readonly List<Range> _fields = [];

    public override IReadOnlyList<string>? Names => spacing.Names;

    public override char Separator => ' ';

    public override string Description => spacing.Description;

    public override ReadOptions Adjust(ReadOptions options) =>
        spacing.Weight is string weight && options is { Weight: null, IsUnweighted: false, IsWide: false }
            ? options with { Weight = weight }
            : options;

    public override bool Read()
    {
        if (!lines.Read())
        {
            return false;
        }

        StartRecord(lines.Line);
        ReadOnlySpan<byte> line = lines[0];
        if (Names is null && Decorations.IsSummary(line))
        {
            Set(0, line);
            return true;
        }

        _fields.Clear();
        spacing.Divide(line, _fields);
        foreach (Range field in _fields)
        {
            Set(FieldCount, line[field]);
        }

        return true;
    }

    public override void Dispose() => lines.Dispose();
}
