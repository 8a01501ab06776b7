namespace DiscreteRv;

/// <summary>
/// The list of <see cref="Setting.Items"/>: <c>a=1,b=3</c>, or <c>a,b</c> for equal weights. Any value with a comma but
/// a range goes in double quotes.
/// </summary>
internal sealed class ItemRecords : BuiltRecords
{
    private readonly List<(string Value, string? Weight)> _items = [];
    private readonly bool _weighted;

    public ItemRecords(string list)
    {
        bool quoted = false;
        for (int at = 0, start = 0, sign = -1; at <= list.Length; at++)
        {
            if (at == list.Length || (list[at] == ',' && !quoted && !IsInRange(list, start, at)))
            {
                string value = list[start..(sign < 0 ? at : sign)].Trim();
                _items.Add((value is ['"', .., '"'] ? value[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : value,
                    sign < 0 ? null : list[(sign + 1)..at].Trim()));
                (start, sign) = (at + 1, -1);
            }
            else
            {
                quoted ^= list[at] == '"' && list.AsSpan(start).TrimStart() is ['"', ..];
                sign = list[at] == '=' && !quoted ? at : sign;
            }
        }

        _weighted = _items.Any(item => item.Weight is not null);
        Names = _weighted ? ["value", "weight"] : ["value"];
        if (quoted)
        {
            throw Refusal.OfOption($"{Setting.Items} has a quote that is never closed; close it");
        }
    }

    public override IReadOnlyList<string> Names { get; }

    public override string Unit => "item";

    public override string Description => "a list of items";

    public override bool Read()
    {
        if (Line == _items.Count)
        {
            return false;
        }

        (string value, string? weight) = _items[(int)Line];
        StartRecord(Line + 1);
        Set(0, value);
        if (_weighted)
        {
            Set(1, weight ?? "", isLiteral: NumberText.TryPlain(System.Text.Encoding.UTF8.GetBytes(weight ?? ""), out _));
        }

        return true;
    }

    public override void Dispose()
    {
    }

    // Whether a comma parts the two edges of a range such as [0,10), with which an item starts.
    private static bool IsInRange(string list, int start, int comma)
    {
        string before = list[start..comma].TrimStart();
        if (before is not ['[' or '(', ..])
        {
            return false;
        }

        int end = list.IndexOfAny([')', ']', ','], comma + 1);
        return end > 0 && list[end] != ',' && IsEdge(before[1..]) && IsEdge(list[(comma + 1)..end]);
    }

    private static bool IsEdge(string text) =>
        NumberText.IsNumber(text.Trim()) || text.Trim().TrimStart('+', '-').ToLowerInvariant() is "inf" or "infinity" or "∞";
}
