namespace DiscreteRv;

/// <summary>An operator or a function of formulas. This file holds their whole vocabulary.</summary>
internal sealed class FormulaOperation
{
    private FormulaOperation(string name, Func<WideNumber, WideNumber> unary) => (Name, Unary) = (name, unary);

    private FormulaOperation(string name, Func<WideNumber, WideNumber, WideNumber> binary) =>
        (Name, Binary) = (name, binary);

    public static FormulaOperation Add { get; } = new("+", (a, b) => a + b);

    public static FormulaOperation Subtract { get; } = new("-", (a, b) => a - b);

    public static FormulaOperation Multiply { get; } = new("*", (a, b) => a * b);

    public static FormulaOperation Divide { get; } = new("/", (a, b) => a / b);

    public static FormulaOperation Power { get; } = new("^", WideNumber.Power);

    public static FormulaOperation Negate { get; } = new("-", a => -a);

    public static FormulaOperation Factorial { get; } = new("factorial", WideNumber.Factorial);

    /// <summary>The functions. One that takes either one operand or two is here twice.</summary>
    public static FormulaOperation[] Functions { get; } =
    [
        new("exp", WideNumber.Exp),
        new("log", WideNumber.Log),
        new("ln", WideNumber.Log),
        new("log10", x => WideNumber.Log(x) / WideNumber.Log(10.0)),
        new("log2", x => WideNumber.Log(x) / WideNumber.Log(2.0)),
        new("sqrt", WideNumber.Sqrt),
        new("abs", WideNumber.Abs),
        Factorial,
        new("gamma", x => WideNumber.Factorial(x - 1.0)),
        new("choose", WideNumber.Choose),
        new("floor", WideRounding.Floor),
        new("ceil", x => -WideRounding.Floor(-x)),
        new("round", WideRounding.Round),
        new("round", WideRounding.RoundToPlaces),
        new("min", WideNumber.Min) { Chooses = true },
        new("max", WideNumber.Max) { Chooses = true },
    ];

    public static IEnumerable<string> FunctionNames => Functions.Select(function => function.Name).Distinct();

    public string Name { get; }

    public Func<WideNumber, WideNumber>? Unary { get; }

    public Func<WideNumber, WideNumber, WideNumber>? Binary { get; }

    public int Operands => Binary is null ? 1 : 2;

    /// <summary>Whether it gives one of its operands, and so takes any number of them, and dates too.</summary>
    public bool Chooses { get; private init; }

    /// <summary>The forms of the function with a name, in any letter case.</summary>
    public static FormulaOperation[] Named(string name) =>
        Array.FindAll(Functions, function => function.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The constant with a name, or null.</summary>
    public static WideNumber? Constant(string name) => name.ToLowerInvariant() switch
    {
        "pi" => WideNumber.Pi,
        "e" => WideNumber.Exp(1.0),
        _ => null,
    };

    /// <summary>Whether the result is a date, given which operands are.</summary>
    /// <exception cref="DiscreteRvException">It has no meaning for such operands.</exception>
    public bool GivesDate(bool first, bool second) => (first, second) switch
    {
        (false, false) => false,
        (true, true) when Chooses => true,
        (true, _) when this == Subtract => !second,
        _ when this == Add && first != second => true,
        _ => throw Refusal.OfOption(
            $"\"{Name}\" cannot take a date here; a formula can add days to a date, subtract days or a date from one, "
            + "and take the min or max of dates"),
    };
}
