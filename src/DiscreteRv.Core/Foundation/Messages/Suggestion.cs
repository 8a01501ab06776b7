namespace DiscreteRv;

/// <summary>Guesses what a mistyped word was meant to be.</summary>
internal static class Suggestion
{
    private const int LongestWord = 40;
    private const int ShortestWord = 3;
    private const int MostEdits = 2;

    /// <summary>"did you mean X? Or ", to go before other advice, or nothing when no name is close.</summary>
    public static string For(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is string best ? $"did you mean {Show.Printable(best)}? Or " : "";

    /// <summary>The closest name, or null when none is close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        if (typed.Length >= LongestWord)
        {
            return null;
        }

        string? best = names.MinBy(name => Distance(typed, name));
        return best is not null && Distance(typed, best) <= MostEdits ? best : null;
    }

    // A word and its beginning count as close, and a very short word is close to nothing.
    private static int Distance(string typed, string name)
    {
        typed = typed.TrimStart('-').ToLowerInvariant();
        name = name.TrimStart('-').ToLowerInvariant();
        if (typed.Length < ShortestWord)
        {
            return int.MaxValue;
        }

        bool shareStart = name.StartsWith(typed, StringComparison.Ordinal) || typed.StartsWith(name, StringComparison.Ordinal);
        int edits = Edits(typed, name);
        return shareStart && name.Length >= ShortestWord ? Math.Min(edits, MostEdits) : edits;
    }

    // Levenshtein's distance, one row of its table at a time.
    private static int Edits(string typed, string name)
    {
        int[] row = [.. Enumerable.Range(0, name.Length + 1)];
        foreach (char letter in typed)
        {
            int diagonal = row[0];
            row[0]++;
            for (int i = 0; i < name.Length; i++)
            {
                int replaced = diagonal + (letter == name[i] ? 0 : 1);
                diagonal = row[i + 1];
                row[i + 1] = Math.Min(replaced, Math.Min(row[i], row[i + 1]) + 1);
            }
        }

        return row[^1];
    }
}
