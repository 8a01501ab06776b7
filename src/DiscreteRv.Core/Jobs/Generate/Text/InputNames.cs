namespace DiscreteRv;

/// <summary>Finds the names that some draws expect of the input, which tell the reader what its header is.</summary>
internal static class InputNames
{
    public static string[] UsedBy(IReadOnlyList<ColumnSpec> columns)
    {
        IEnumerable<string> used = columns.Select(column => column.Syntax).OfType<DrawSyntax>().SelectMany(UsedBy);
        return [.. used.Except(columns.Select(column => column.Name), StringComparer.OrdinalIgnoreCase)];
    }

    private static IEnumerable<string> UsedBy(DrawSyntax draw)
    {
        IEnumerable<string> inBlank = draw.Blank is TextPiece blank ? InFormula(blank) : [];
        return inBlank.Concat(draw.Call is DrawCall call ? UsedBy(call) : InFormula(draw.Text));
    }

    private static IEnumerable<string> UsedBy(DrawCall call)
    {
        DrawArgument[] named = [.. call.Arguments.Where(argument => argument.Name is not null)];
        if (call.Name.Is("file"))
        {
            string chooser = named.Any(argument => argument.Head.Is("group")) ? "group" : "by";
            return named.Where(argument => argument.Head.Is(chooser))
                .SelectMany(argument => argument.Value.ColumnName.Split(',', StringSplitOptions.TrimEntries));
        }

        IEnumerable<string> used = named.SelectMany(argument => InFormula(argument.Value));
        bool hasTerm = call.Name.Is("sum") && call.Arguments is [{ Name: null }, ..];
        return hasTerm && DrawCall.Parse(call.Arguments[0].Value) is DrawCall term && !term.Name.Is("sum")
            ? used.Concat(UsedBy(term))
            : used;
    }

    private static List<string> InFormula(TextPiece text)
    {
        var scope = new CollectingScope();
        try
        {
            FormulaParser.Parse(text.Owner.Text, text.Start, text.End, scope);
        }
        catch (DiscreteRvException)
        {
            // It is no formula, or has a fault that binding will point at.
            return [];
        }

        return scope.Names;
    }

    private sealed class CollectingScope : IFormulaScope
    {
        public List<string> Names { get; } = [];

        public bool IsTable => true;

        public int? Variable(string name, int position)
        {
            bool hasOwnMeaning = DrawBinder.IsDraw(name) || FormulaOperation.Constant(name) is not null;
            if (!hasOwnMeaning && name is not ("true" or "false"))
            {
                Names.Add(name);
            }

            return 0;
        }

        public DiscreteRvException Unknown(string name, int position, bool isCall) => Refusal.OfOption(name);

        public DiscreteRvException Expected(string what, int position) => Refusal.OfOption(what);

        public DiscreteRvException TooDeep() => Refusal.OfOption("too deep");
    }
}
