using System.Runtime.CompilerServices;
using System.Text;

namespace DiscreteRv;

/// <summary>
/// Tells of labels that are kept apart though they differ only in letter case, or in how an accent is encoded.
/// </summary>
internal static class LookAlikes
{
    private const int CaseDistance = 'a' - 'A';

    // Among more labels than this, single letters in both cases are an alphabet.
    private const int AlphabetLength = 26;

    private delegate ReadOnlySpan<byte> LabelAt(int index);

    /// <summary>Reports the first such pair among the values of any one group, and the first among the groups.</summary>
    public static void Report(
        RowSink sink, IEnumerable<Histogram> values, IReadOnlyList<GroupKey> groups, RunContext context)
    {
        if (!sink.HasColumns || sink.Columns.Spellings is not null || sink.Columns.Origin.IsList)
        {
            return;
        }

        foreach (Histogram histogram in values)
        {
            if (Report("values", histogram.Count, histogram.Utf8Value, context))
            {
                break;
            }
        }

        Report("groups", groups.Count, group => Encoding.UTF8.GetBytes(groups[group].ToString()), context);
    }

    private static bool Report(string kind, int count, LabelAt labels, RunContext context)
    {
        if (count < 2 || !MayHavePair(count, labels) || FindPair(count, labels) is not (string first, string second))
        {
            return false;
        }

        string difference = first.Length == second.Length || first.Contains('ß') != second.Contains('ß')
            ? "letter case"
            : "how an accent is encoded (composed or decomposed)";
        context.Report(new Guess(
            "",
            $"{Show.Quoted(first)} and {Show.Quoted(second)} differ only in {difference}, and are two {kind}",
            $"{Setting.IgnoreCase} makes them one"));
        return true;
    }

    // Codes and numbers have no letter in both cases and nothing beyond ASCII, which one pass over their bytes shows.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool MayHavePair(int count, LabelAt labels)
    {
        Span<bool> isSeen = stackalloc bool[byte.MaxValue + 1];
        for (int index = 0; index < count; index++)
        {
            foreach (byte unit in labels(index))
            {
                isSeen[unit] = true;
            }
        }

        for (int capital = 'A'; capital <= 'Z'; capital++)
        {
            if (isSeen[capital] && isSeen[capital + CaseDistance])
            {
                return true;
            }
        }

        return isSeen[(sbyte.MaxValue + 1)..].Contains(true);
    }

    // Only the hashes of the folded labels are kept, in an open table that is at most half full.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (string First, string Second)? FindPair(int count, LabelAt labels)
    {
        LabelFolder folder = new(), otherFolder = new();
        var slots = new (int Hash, int Number)[2 * count];
        for (int index = 0; index < count; index++)
        {
            ReadOnlySpan<byte> folded = folder.Fold(labels(index));
            if (folded.Length == 1 && count > AlphabetLength)
            {
                continue;
            }

            int hash = HashOf(folded);
            int at = (int)(((ulong)(uint)hash * (uint)slots.Length) >> 32);
            for (; slots[at].Number > 0; at = (at + 1) % slots.Length)
            {
                int other = slots[at].Number - 1;
                bool foldsAlike = slots[at].Hash == hash && folded.SequenceEqual(otherFolder.Fold(labels(other)));
                if (foldsAlike && !labels(other).SequenceEqual(labels(index)))
                {
                    return (Encoding.UTF8.GetString(labels(other)), Encoding.UTF8.GetString(labels(index)));
                }
            }

            slots[at] = (hash, index + 1);
        }

        return null;
    }

    private static int HashOf(ReadOnlySpan<byte> text)
    {
        var hash = default(HashCode);
        hash.AddBytes(text);
        return hash.ToHashCode();
    }
}
