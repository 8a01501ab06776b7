namespace DiscreteRv;

/// <summary>Turns the text of a column into its draw, given the columns before it.</summary>
internal sealed class DrawBinder(TablePlan plan)
{
    public const string RowName = "row";

    private static readonly Setting Times = new("Times");

    private static string[] Names => [RowName, "items", "file", "date", "sum", "mass", .. LawCatalog.Names];

    public static bool IsDraw(string name) => Names.Any(known => SettingValue.IsSameName(known, name));

    public TableColumn Bind(ColumnSpec column)
    {
        if (column.Syntax is not DrawSyntax syntax)
        {
            ColumnDraw ready = column.Ready ?? throw new InvalidOperationException("The column has no draw.");
            return new TableColumn(column.Name, ready, Blank: null);
        }

        RowFormula? blank = syntax.Blank is TextPiece chance ? BindBlank(chance, syntax) : null;
        return new TableColumn(column.Name, Bind(syntax), blank);
    }

    private static RowNumberDraw BindRow(DrawCall call)
    {
        call.Match([]);
        return new RowNumberDraw();
    }

    private static void RequireNumbers(ColumnDraw term, TextPiece text)
    {
        if (term.List is not ValueList list)
        {
            return;
        }

        int index = Array.FindIndex(text.Check(() => list.Operands), cell => cell?.Kind is not (CellKind.Whole or CellKind.Real));
        if (index >= 0)
        {
            string value = System.Text.Encoding.UTF8.GetString(list.Values[index].Text);
            throw text.Fault($"a sum needs numbers, and {Show.Quoted(value)} is none; for a file of ranges, add bins");
        }
    }

    private RowFormula BindBlank(TextPiece chance, DrawSyntax syntax)
    {
        RowFormula formula = ColumnScope.BindNumber(chance, plan);
        if (formula.Constant is not Cell constant)
        {
            return formula;
        }

        if (syntax.Call is DrawCall call && call.Name.Is("items") && chance.End < syntax.Text.End)
        {
            ItemsBinder.DoubtBlank(call, chance, constant, plan);
        }

        chance.Check(() => TableColumn.BlankChance(constant.Amount));
        return formula;
    }

    private ColumnDraw Bind(DrawSyntax syntax)
    {
        TextPiece text = syntax.Text;
        if (syntax.Call is DrawCall call)
        {
            return Bind(call);
        }

        if (text.IsQuoted)
        {
            return ValueDraw.Constant(CellValue.OfText(text.Unquoted));
        }

        if (text.Is(RowName))
        {
            return new RowNumberDraw();
        }

        // A number is not taken for the name of a column, which is what a table with no header has.
        bool mayBeName = !NumberText.IsNumber(text.Text);
        if (mayBeName && text.Check(() => plan.Names.Find(text.ColumnName, plan.Count)) is int column)
        {
            return ValueDraw.CopyOf(column);
        }

        return IsDraw(text.Text) ? Bind(new DrawCall(text, [])) : new FormulaDraw(ColumnScope.Bind(text, plan));
    }

    private ColumnDraw Bind(DrawCall call) => Array.Find(Names, call.Name.Is) switch
    {
        null => throw Unknown(call.Name),
        RowName => BindRow(call),
        "items" => ItemsBinder.Bind(call, plan),
        "file" => new FileBinder(call, plan).Bind(),
        "date" => BindDate(call),
        "sum" => BindSum(call),
        "mass" => LawBinder.BindMass(call, plan),
        string law => LawBinder.Bind(law, call, plan),
    };

    private static DiscreteRvException Unknown(TextPiece name)
    {
        string suggestion = Suggestion.For(name.Text, [.. Names, .. FormulaOperation.FunctionNames]);
        return name.Fault(
            $"{Show.Quoted(name.Text)} is no draw; {suggestion}use a formula or one of {string.Join(", ", Names)}",
            ErrorKind.NotFound);
    }

    private ColumnDraw BindDate(DrawCall call)
    {
        Dictionary<Setting, DrawArgument> ends = call.Match([Setting.Min, Setting.Max]);
        if (ends.Count < 2)
        {
            throw call.Name.Fault("date needs both ends, as in date(min=2026-01-01, max=2026-12-31)");
        }

        RowFormula min = BindEnd(ends[Setting.Min].NamedValue());
        RowFormula max = BindEnd(ends[Setting.Max].NamedValue());
        return call.Name.Check(() => DateDraw.Between(min, max));
    }

    private RowFormula BindEnd(TextPiece text)
    {
        TextPiece bare = text.IsQuoted ? text with { Start = text.Start + 1, End = text.End - 1 } : text;
        RowFormula end = ColumnScope.Bind(bare, plan);
        return end.Kind == ValueKind.Number
            ? throw text.Fault($"{Show.Quoted(bare.Text)} is no date; write one as 2026-01-31")
            : end;
    }

    private SumDraw BindSum(DrawCall call)
    {
        if (call.Arguments is not [{ Name: null } first, _, ..])
        {
            throw call.Name.Fault("sum needs a draw and a count, as in sum(file('losses.csv'), times=claims)");
        }

        DrawCall rest = call with { Arguments = [.. call.Arguments.Skip(1)] };
        TextPiece count = rest.Match([Times])[Times].NamedValue();
        RowFormula times = ColumnScope.BindNumber(count, plan);
        if (times.Constant is Cell constant)
        {
            count.Check(() => SumDraw.Times(constant.Amount));
        }

        return new SumDraw(BindTerm(first.Value), times);
    }

    private SummableDraw BindTerm(TextPiece text)
    {
        DrawSyntax syntax = DrawSyntax.Parse(text);
        if (syntax.Blank is TextPiece blank)
        {
            throw blank.Fault("a sum has no blank terms; give blank to sum itself");
        }

        bool isSum = syntax.Call?.Name.Is("sum") == true;
        if (isSum || Bind(syntax) is not SummableDraw term || term is LawDraw { Kind: ValueKind.Date })
        {
            throw text.Fault("sum adds up draws from a distribution, items() or file(); for a formula, multiply instead");
        }

        RequireNumbers(term, text);
        return term;
    }
}
