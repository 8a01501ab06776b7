namespace DiscreteRv.Tool;

/// <summary>Guesses what a mistyped word was meant to be.</summary>
internal static class Suggestion
{
    /// <summary>"did you mean X? ", or nothing when no name is close.</summary>
    public static string For(string typed, IEnumerable<string> names) =>
        typed.Length < 40 && names.MinBy(name => Distance(typed, name)) is string best && Distance(typed, best) <= 2 ? $"did you mean {best}? Or " : "";

    // Levenshtein's distance, except that a word and its beginning count as close.
    private static int Distance(string typed, string name)
    {
        typed = typed.TrimStart('-').ToLowerInvariant();
        name = name.TrimStart('-');
        int[] row = [.. Enumerable.Range(0, name.Length + 1)];
        foreach (char letter in typed)
        {
            for (int i = 0, diagonal = row[0]++; i < name.Length; i++)
            {
                (diagonal, row[i + 1]) = (row[i + 1], Math.Min(Math.Min(row[i], row[i + 1]) + 1, diagonal + (letter == name[i] ? 0 : 1)));
            }
        }

        bool shareStart = Math.Min(typed.Length, name.Length) > 2
            && (name.StartsWith(typed, StringComparison.Ordinal) || typed.StartsWith(name, StringComparison.Ordinal));
        return shareStart ? Math.Min(row[^1], 2) : typed.Length < 3 ? int.MaxValue : row[^1];
    }
}
