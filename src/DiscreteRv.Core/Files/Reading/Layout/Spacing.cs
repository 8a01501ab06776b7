using System.Text;

namespace DiscreteRv;

/// <summary>A way to divide lines that have no separator.</summary>
internal abstract class Spacing
{
    /// <summary>Every run of spaces ends a field, unless it is in quotes.</summary>
    public static Spacing Words { get; } = new WordSpacing();

    /// <summary>A count, and then a value that may have spaces.</summary>
    public static Spacing CountFirst { get; } = new CountFirstSpacing();

    /// <summary>A value that may have spaces, and then a number.</summary>
    public static Spacing NumberLast { get; } = new NumberLastSpacing();

    /// <summary>Fields between the upright lines of a drawn box.</summary>
    public static Spacing Boxed { get; } = new BoxedSpacing();

    /// <summary>Whether the lines were beyond doubt laid out as a table.</summary>
    public virtual bool IsLaidOut => false;

    /// <summary>The header of the weights, when the layout implies it.</summary>
    public virtual string? Weight => null;

    /// <summary>The column names, when the layout implies them.</summary>
    public virtual IReadOnlyList<string>? Names => null;

    /// <summary>The layout in words, for <see cref="Setting.Verbose"/>.</summary>
    public abstract string Description { get; }

    protected static ReadOnlySpan<byte> Gaps => " \t"u8;

    /// <summary>Adds where each field of a line is. A line with too many gets one more than the limit.</summary>
    public abstract void Divide(ReadOnlySpan<byte> line, List<Range> fields);

    public string[] Split(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        List<Range> fields = [];
        Divide(bytes, fields);
        return [.. fields.Select(field => Encoding.UTF8.GetString(bytes.AsSpan(field)))];
    }

    /// <summary>The first position from some position on that is not in a gap.</summary>
    protected static int SkipGap(ReadOnlySpan<byte> line, int from) => line.Length - line[from..].TrimStart(Gaps).Length;

    /// <summary>A part of a line, without the gaps at its ends.</summary>
    protected static Range Trimmed(ReadOnlySpan<byte> line, int start, int end)
    {
        start = SkipGap(line[..end], start);
        return start..(start + line[start..end].TrimEnd(Gaps).Length);
    }

    protected static int WordEnd(ReadOnlySpan<byte> line, int from)
    {
        int gap = line[from..].IndexOfAny(Gaps);
        return gap >= 0 ? from + gap : line.Length;
    }

    /// <summary>
    /// Whether some lines may be free text: they are not laid out as a table, and have no line of names above numbers.
    /// </summary>
    public bool MayBeLog(ReadOnlySpan<byte> lines)
    {
        int firstDigit = lines.IndexOfAnyInRange((byte)'0', (byte)'9');
        bool mayHaveHeader = firstDigit >= 0 && lines[..firstDigit].ContainsAny("\r\n"u8);
        return !IsLaidOut && !mayHaveHeader;
    }

    private sealed class WordSpacing : Spacing
    {
        public override string Description => "fields separated by spaces";

        public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
        {
            for (int start = SkipGap(line, 0); start < line.Length && fields.Count <= Limits.Columns;)
            {
                int end = WordEnd(line, line[start] == '"' ? start + 1 + line[(start + 1)..].IndexOf((byte)'"') : start);
                fields.Add(line[start..end] is [(byte)'"', .., (byte)'"'] ? (start + 1)..(end - 1) : start..end);
                start = SkipGap(line, end);
            }
        }
    }

    private sealed class CountFirstSpacing : Spacing
    {
        public override IReadOnlyList<string> Names { get; } = ["count", "value"];

        public override string Description => "a count and then a value on each line";

        public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
        {
            int start = SkipGap(line, 0), end = WordEnd(line, start);
            fields.Add(start..end);
            if (SkipGap(line, end) < line.Length)
            {
                fields.Add(Trimmed(line, end, line.Length));
            }
        }
    }

    private sealed class NumberLastSpacing : Spacing
    {
        public override string Description => "a value and then a number on each line";

        public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
        {
            int last = line.TrimEnd(Gaps).LastIndexOfAny(Gaps) + 1;
            if (SkipGap(line, 0) < last)
            {
                fields.Add(Trimmed(line, 0, last));
            }

            fields.Add(Trimmed(line, last, line.Length));
        }
    }

    private sealed class BoxedSpacing : Spacing
    {
        private const int UprightBytes = 3;

        public override string Description => "fields in a drawn box";

        public override bool IsLaidOut => true;

        public override void Divide(ReadOnlySpan<byte> line, List<Range> fields)
        {
            int start = SkipGap(line, 0);
            start += start < line.Length && NextUpright(line, start) == start ? UprightBytes : 0;
            while (SkipGap(line, start) < line.Length && fields.Count <= Limits.Columns)
            {
                int end = NextUpright(line, start);
                fields.Add(Trimmed(line, start, end));
                start = Math.Min(end + UprightBytes, line.Length);
            }
        }

        // Where it starts, or the end of the line. All the uprights have the same first byte.
        private static int NextUpright(ReadOnlySpan<byte> line, int from)
        {
            while (line[from..].IndexOf("│"u8[0]) is int distance and >= 0)
            {
                ReadOnlySpan<byte> rest = line[(from + distance)..];
                if (rest.StartsWith("│"u8) || rest.StartsWith("┆"u8)
                    || rest.StartsWith("┃"u8) || rest.StartsWith("║"u8))
                {
                    return from + distance;
                }

                from += distance + 1;
            }

            return line.Length;
        }
    }
}
