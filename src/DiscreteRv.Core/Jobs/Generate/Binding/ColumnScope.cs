namespace DiscreteRv;

/// <summary>The scope of one formula in a draw: the columns before the draw's own, and the row's number.</summary>
internal sealed class ColumnScope(TextPiece text, TablePlan plan) : IFormulaScope
{
    private readonly List<(int Column, int Position)> _variables = [];

    public bool IsTable => true;

    /// <summary>Parses a formula, and checks it against what is known of its columns.</summary>
    public static RowFormula Bind(TextPiece text, TablePlan plan)
    {
        var scope = new ColumnScope(text, plan);
        Formula formula = FormulaParser.Parse(text.Owner.Text, text.Start, text.End, scope);
        int[] columns = [.. scope._variables.Select(variable => variable.Column)];
        ValueKind?[] kinds = [.. scope._variables.Select(variable => scope.KindOf(variable.Column, variable.Position))];
        return text.Check(() => new RowFormula(formula, columns) { Kind = KindOf(formula, kinds) });
    }

    /// <summary>The same for an argument that must be a number.</summary>
    public static RowFormula BindNumber(TextPiece text, TablePlan plan)
    {
        RowFormula formula = Bind(text, plan);
        return formula.Kind == ValueKind.Date
            ? throw text.Fault("a number is needed, not a date; subtract another date to count days")
            : formula;
    }

    public int? Variable(string name, int position)
    {
        if (ColumnOf(name, position) is not int column)
        {
            return null;
        }

        if (!_variables.Exists(variable => variable.Column == column))
        {
            _variables.Add((column, position));
        }

        return _variables.FindIndex(variable => variable.Column == column);
    }

    public DiscreteRvException Unknown(string name, int position, bool isCall)
    {
        if (isCall && DrawBinder.IsDraw(name))
        {
            return text.Owner.Fault(
                position, $"{name}() is a draw, and cannot be part of a formula; give it a column of its own");
        }

        string[] functions = [.. FormulaOperation.FunctionNames];
        string message = isCall
            ? $"{Show.Quoted(name)} is no function; "
                + $"{Suggestion.For(name, functions)}use one of {string.Join(", ", functions)}"
            : plan.Names.Lacks(name, plan.Count);
        return text.Owner.Fault(position, message, ErrorKind.NotFound);
    }

    public DiscreteRvException Expected(string what, int position)
    {
        string rest = text.Owner.Text[position..text.End];
        string found = rest.Length > 0 ? Show.Quoted(rest) : "the end";
        string hint = rest is ['\'' or '"', ..] ? "; a formula has no text, and names go in brackets: [unit price]" : "";
        return text.Owner.Fault(position, $"expected {what} but found {found}{hint}");
    }

    public DiscreteRvException TooDeep() =>
        text.Fault($"it is nested more than {Limits.FormulaDepth} levels deep, the limit for a formula", ErrorKind.LimitExceeded);

    private static ValueKind? KindOf(Formula formula, ValueKind?[] kinds)
    {
        if (kinds.Contains(null))
        {
            return null;
        }

        return formula.GivesDate(Array.ConvertAll(kinds, kind => kind == ValueKind.Date))
            ? ValueKind.Date
            : ValueKind.Number;
    }

    private int? ColumnOf(string name, int position)
    {
        TextPiece place = text with { Start = position };
        if (place.Check(() => plan.Names.Find(name, plan.Count)) is int column)
        {
            return column;
        }

        // A later column that is called e must not be taken for the constant.
        if (plan.Names.Find(name, plan.Names.All.Count) > plan.Count)
        {
            throw Unknown(name, position, isCall: false);
        }

        return name.Equals(DrawBinder.RowName, StringComparison.OrdinalIgnoreCase) ? RowFormula.RowNumber : null;
    }

    private ValueKind? KindOf(int column, int position)
    {
        if (column == RowFormula.RowNumber)
        {
            return ValueKind.Number;
        }

        TextPiece place = text with { Start = position };
        ValueKind? kind = place.Check(() => plan.UseInFormula(column));
        return kind == ValueKind.Text
            ? throw place.Fault(
                $"the column {Show.Quoted(plan.Names.All[column])} holds text, and a formula needs numbers or dates")
            : kind;
    }
}
