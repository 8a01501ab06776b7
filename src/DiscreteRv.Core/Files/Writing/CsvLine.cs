using System.Buffers;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Tells when fields with commas between them are already the line of CSV that <see cref="RowEncoder"/> would write.
/// </summary>
internal static class CsvLine
{
    // The first six need quotes wherever they are. The others matter only at an edge of a field.
    private static readonly SearchValues<byte> Suspects = SearchValues.Create("\"\r\n\t;| '=+-@"u8);

    /// <summary>Whether there are so many fields, and none needs quotes, or to gain or lose an apostrophe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsFinished(ReadOnlySpan<byte> line, int fields)
    {
        if (line.IsEmpty || line.Count((byte)',') != fields - 1)
        {
            return false;
        }

        for (int from = 0; line[from..].IndexOfAny(Suspects) is int distance and >= 0; from += distance + 1)
        {
            if (NeedsEncoding(line, from + distance))
            {
                return false;
            }
        }

        return true;
    }

    private static bool NeedsEncoding(ReadOnlySpan<byte> line, int at)
    {
        bool startsField = at == 0 || line[at - 1] == ',';
        bool endsField = at == line.Length - 1 || line[at + 1] == ',';
        return (char)line[at] switch
        {
            ' ' => startsField || endsField,
            '\'' or '=' or '+' or '-' or '@' => startsField,
            _ => true,
        };
    }
}
