namespace DiscreteRv.Cmdlets;

/// <summary>Recognises calls that follow the habits of Get-Random, and says what to write instead.</summary>
internal static class Mistakes
{
    /// <summary>
    /// The refusal of a range, or of one of several words, that stands where files do, or null if the word may be a
    /// file.
    /// </summary>
    public static DiscreteRvException? WordsForFiles(string word, int words, Paths paths)
    {
        if (word.AsSpan().ContainsAny('*', '?') || paths.Exists(WildcardPattern.Unescape(word)) || paths.Exists(word))
        {
            return null;
        }

        if (word.Split("..") is [string first, string last] && NumberText.IsNumber(first) && NumberText.IsNumber(last))
        {
            return new DiscreteRvException(
                ErrorKind.NotFound, $"cannot read {word}: there is no such file; for the range, write ({word})");
        }

        if (words == 1)
        {
            return null;
        }

        return new DiscreteRvException(
            ErrorKind.NotFound,
            $"cannot read {Show.Printable(word)}: there is no such file; "
            + $"to use the words as values, pipe them in or give them as {Setting.Items}");
    }

    /// <summary>
    /// The guess that one number is the only value to draw, where Get-Random takes it for a maximum, or null.
    /// </summary>
    public static Guess? NumberForRange(object[] source, Intake intake)
    {
        if (intake.ObjectUse != ObjectUse.Drawn || source is not [object only] || !Values.IsNumber(only))
        {
            return null;
        }

        string number = Values.Text(only);
        return new Guess(
            "",
            $"{number} is the only value to draw from",
            $"for numbers up to it use {Setting.Distribution} uniform {Setting.Min} 0 {Setting.Max} {number}, "
            + $"and for so many draws {Setting.Count} {number}");
    }
}
