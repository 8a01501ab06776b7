namespace DiscreteRv;

/// <summary>A draw that is written as a name and its arguments, such as <c>poisson(mean=2)</c>.</summary>
internal sealed record DrawCall(TextPiece Name, IReadOnlyList<DrawArgument> Arguments)
{
    /// <summary>The call that a text is, or null if it is something else, such as a formula.</summary>
    public static DrawCall? Parse(TextPiece text)
    {
        int opening = text.Start + text.Text.IndexOf('(', StringComparison.Ordinal);
        if (opening <= text.Start || !IsDrawName(text.Before(opening).Text))
        {
            return null;
        }

        TextPiece rest = text.After(opening);
        int closing = rest.Find(')');
        if (closing != text.End - 1)
        {
            return null;
        }

        TextPiece inside = rest.Before(closing);
        return new DrawCall(
            text.Before(opening), inside.IsEmpty ? [] : inside.SplitAtCommas().ConvertAll(DrawArgument.Parse));
    }

    /// <summary>The arguments by their settings.</summary>
    /// <param name="known">The settings that the draw takes.</param>
    /// <exception cref="DiscreteRvException">An argument is unknown, or given twice.</exception>
    public Dictionary<Setting, DrawArgument> Match(IReadOnlyList<Setting> known)
    {
        var matched = new Dictionary<Setting, DrawArgument>();
        foreach (DrawArgument argument in Arguments)
        {
            if (!matched.TryAdd(SettingOf(argument, known), argument))
            {
                throw argument.Head.Fault($"{Show.Quoted(argument.Head.Text)} is given twice; give it once");
            }
        }

        return matched;
    }

    /// <summary>Which of some settings an argument sets.</summary>
    public Setting SettingOf(DrawArgument argument, IReadOnlyList<Setting> known)
    {
        foreach (Setting setting in known.Where(setting => argument.Head.Is(setting.Name)))
        {
            return setting;
        }

        string[] names = [.. known.Select(ArgumentNames.Spelling.Of), DrawSyntax.BlankName];
        string typed = argument.Head.Text;
        string fault = argument.Name is null && !char.IsLetter(typed[0])
            ? $"{Show.Quoted(typed)} needs the name of an argument and = before it; "
            : $"{Show.Quoted(typed)} is no argument of {Name.Text}; {Suggestion.For(typed, names)}";
        throw argument.Head.Fault($"{fault}use {string.Join(", ", names)}");
    }

    // Names of laws have hyphens, so in a-floor(b) only the last word shows that it is a formula.
    private static bool IsDrawName(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')
        && char.IsLetter(word[0])
        && word[^1] != '-'
        && FormulaOperation.Named(word.Split('-')[^1]).Length == 0;
}
