namespace DiscreteRv;

/// <summary>Applies an operation to the top of the stack, or else pushes a variable, or else pushes a constant.</summary>
internal sealed record FormulaStep
{
    public FormulaOperation? Operation { get; init; }

    public int? Variable { get; init; }

    public WideNumber Constant { get; init; }

    /// <summary>Whether the constant is the number of a day.</summary>
    public bool IsDate { get; init; }

    public bool IsNumber => Operation is null && Variable is null && !IsDate;
}
