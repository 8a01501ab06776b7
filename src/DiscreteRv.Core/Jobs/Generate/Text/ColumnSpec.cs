namespace DiscreteRv;

/// <summary>A column that the user asked for: a name, and the text of a draw or a draw that is ready.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Label">The column in a message.</param>
internal sealed record ColumnSpec(string Name, string Label)
{
    public DrawSyntax? Syntax { get; private init; }

    public ColumnDraw? Ready { get; private init; }

    /// <summary>Whether it calls the user's own code, which must see one row at a time on the job's own thread.</summary>
    public bool CallsBack { get; init; }

    public static ColumnSpec Of(string name, ColumnDraw draw) => new(name, LabelOf(name, "")) { Ready = draw };

    public static ColumnSpec Of(string name, string draw)
    {
        var text = new ColumnText(draw, LabelOf(name, ""));
        return new ColumnSpec(name, text.Label) { Syntax = DrawSyntax.Parse(text.Whole) };
    }

    /// <summary>Parses NAME=DRAW.</summary>
    /// <param name="definition">The text.</param>
    /// <param name="place">Its file and line, or null. In a file a comment may follow it.</param>
    public static ColumnSpec Parse(string definition, string? place = null)
    {
        string prefix = place is null ? "" : $"{place}, ";
        TextPiece whole = new ColumnText(definition, LabelOf(definition.Split('=')[0].Trim(), prefix)).Whole;
        int sign = whole.Find('=');
        if (sign <= whole.Start)
        {
            throw Refusal.OfOption(
                $"{prefix}{Show.Quoted(definition)} needs a name and a draw, as in quantity=poisson(mean=2)");
        }

        TextPiece draw = whole.After(sign);
        int comment = place is null ? -1 : draw.Find('#');
        return new ColumnSpec(whole.Before(sign).ColumnName, whole.Owner.Label)
        {
            Syntax = DrawSyntax.Parse(comment < 0 ? draw : draw.Before(comment)),
        };
    }

    private static string LabelOf(string name, string prefix) => $"{prefix}column {Show.Quoted(name)}";
}
