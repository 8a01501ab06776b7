namespace DiscreteRv;

/// <summary>An argument of a draw: <c>name=value</c>, or a value or a switch alone.</summary>
internal sealed record DrawArgument(TextPiece? Name, TextPiece Value)
{
    /// <summary>Its name, or else the word that stands alone.</summary>
    public TextPiece Head => Name ?? Value;

    public static DrawArgument Parse(TextPiece text)
    {
        if (text.IsEmpty)
        {
            throw text.Fault("an argument is missing here");
        }

        int sign = text.Find('=');
        if (sign < 0)
        {
            return new DrawArgument(null, text);
        }

        var argument = new DrawArgument(text.Before(sign), text.After(sign));
        if (argument.Head.IsEmpty || argument.Value.IsEmpty)
        {
            throw text.Fault($"{Show.Quoted(text.Text)} needs a name before = and a value after it");
        }

        return argument;
    }

    /// <summary>Whether a switch is on. It may stand alone, or be set to true or false.</summary>
    public bool IsOn()
    {
        if (Name is null || Value.Is("true"))
        {
            return true;
        }

        if (!Value.Is("false"))
        {
            throw Value.Fault($"{Show.Quoted(Head.Text)} is a switch; give it alone, or as true or false");
        }

        return false;
    }

    /// <summary>The value of an argument that must have one.</summary>
    public TextPiece NamedValue() =>
        Name is null ? throw Value.Fault($"{Show.Quoted(Head.Text)} needs = and a value after it") : Value;
}
