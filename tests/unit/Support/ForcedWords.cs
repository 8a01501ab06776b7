namespace DiscreteRv.Tests;

/// <summary>Streams whose words a test chooses.</summary>
internal sealed class ForcedWords(Func<long, ulong> wordAt) : IRandomSource
{
    private long _position;

    /// <summary>One word for ever.</summary>
    public static RandomStream Always(ulong word) => From(_ => word);

    /// <summary>The given words, and then those of a seeded stream.</summary>
    public static RandomStream StartingWith(params ulong[] words)
    {
        var rest = new RandomStream(1);
        return From(position => position < words.Length ? words[position] : rest.NextUInt64());
    }

    public static RandomStream From(Func<long, ulong> wordAt) => new(new ForcedWords(wordAt));

    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = wordAt(_position++);
        }
    }
}
