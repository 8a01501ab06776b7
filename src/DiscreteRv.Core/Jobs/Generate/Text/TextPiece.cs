namespace DiscreteRv;

/// <summary>A part of a column's text, which knows its place for messages.</summary>
/// <remarks>
/// Quotes count only at the start of a value, so O'Brien needs none. Inside them a quote is written twice.
/// </remarks>
internal readonly record struct TextPiece(ColumnText Owner, int Start, int End)
{
    public string Text => Owner.Text[Start..End];

    public bool IsEmpty => Start == End;

    public bool IsQuoted => !IsEmpty && Owner.Text[Start] is '\'' or '"' && ClosingOf(Start) == End - 1;

    /// <summary>The text without any quotes around it.</summary>
    public string Unquoted
    {
        get
        {
            if (!IsQuoted)
            {
                return Text;
            }

            string quote = Text[..1];
            return Text[1..^1].Replace(quote + quote, quote, StringComparison.Ordinal);
        }
    }

    /// <summary>The name of a column, which may be in quotes, brackets or backticks.</summary>
    public string ColumnName => Text is ['[', .., ']'] or ['`', .., '`'] ? Text[1..^1] : Unquoted;

    public static TextPiece Trimmed(ColumnText owner, int start, int end)
    {
        ReadOnlySpan<char> text = owner.Text.AsSpan(start..end);
        int first = end - text.TrimStart().Length;
        return new TextPiece(owner, first, first + text.Trim().Length);
    }

    public TextPiece Before(int position) => Trimmed(Owner, Start, position);

    public TextPiece After(int position) => Trimmed(Owner, position + 1, End);

    /// <summary>Whether it is a word of the grammar, in any letter case and not in quotes.</summary>
    public bool Is(string word) => SettingValue.IsSameName(Text, word);

    /// <summary>The position of the first of a symbol that is outside all quotes and brackets, or -1.</summary>
    /// <exception cref="DiscreteRvException">A quote or a bracket before it is not matched.</exception>
    public int Find(char symbol)
    {
        var open = new Stack<int>();
        for (int at = Start; at < End; at++)
        {
            char letter = Owner.Text[at];
            if (letter == symbol && open.Count == 0)
            {
                return at;
            }

            if (letter == '(')
            {
                open.Push(at);
            }
            else if (letter == ')' && !open.TryPop(out _))
            {
                throw Owner.Fault(at, "this ) closes nothing; put text that has one in quotes");
            }
            else if (letter is '[' or '`' || (letter is '\'' or '"' && StartsValue(at)))
            {
                at = ClosingOf(at);
            }
        }

        return open.Count == 0 ? -1 : throw NeverClosed(open.Peek());
    }

    /// <summary>The parts between the commas that are outside all quotes and brackets.</summary>
    public List<TextPiece> SplitAtCommas()
    {
        var parts = new List<TextPiece>();
        TextPiece rest = this;
        for (int comma = rest.Find(','); comma >= 0; comma = rest.Find(','))
        {
            parts.Add(rest.Before(comma));
            rest = rest.After(comma);
        }

        parts.Add(rest);
        return parts;
    }

    public DiscreteRvException Fault(string message, ErrorKind kind = ErrorKind.InvalidOption) =>
        Owner.Fault(Start, message, kind);

    /// <summary>A refusal from elsewhere, as one about this piece, with settings named as arguments are.</summary>
    public DiscreteRvException Fault(DiscreteRvException cause) =>
        Fault(ArgumentNames.Spelling.Apply(cause.MarkedMessage), cause.Kind);

    /// <summary>Does a step that knows nothing of the text, and points any refusal at this piece.</summary>
    public T Check<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (DiscreteRvException cause)
        {
            throw Fault(cause);
        }
    }

    private bool StartsValue(int position) => Owner.Text.AsSpan(Start..position).TrimEnd() is [] or [.., '(' or ',' or '='];

    private int ClosingOf(int opening)
    {
        char closing = Owner.Text[opening] == '[' ? ']' : Owner.Text[opening];
        for (int at = opening + 1; at < End; at++)
        {
            if (Owner.Text[at] != closing)
            {
                continue;
            }

            bool isDoubledQuote = closing is '\'' or '"' && at + 1 < End && Owner.Text[at + 1] == closing;
            if (!isDoubledQuote)
            {
                return at;
            }

            at++;
        }

        throw NeverClosed(opening);
    }

    private DiscreteRvException NeverClosed(int opening) =>
        Owner.Fault(opening, $"this {Owner.Text[opening]} is never closed");
}
