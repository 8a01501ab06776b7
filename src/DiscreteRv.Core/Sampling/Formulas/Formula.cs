namespace DiscreteRv;

/// <summary>
/// Arithmetic in some variables. It has only what <see cref="FormulaOperation"/> lists, so it can run nothing.
/// </summary>
/// <remarks>
/// The steps are in postfix order, so a long formula needs no deep recursion. The expression libraries evaluate in
/// doubles or decimals and know names beyond arithmetic, so none suits. Immutable.
/// </remarks>
internal sealed class Formula
{
    private readonly FormulaStep[] _steps;
    private readonly int _tallestStack;

    public Formula(FormulaStep[] steps)
    {
        _steps = steps;
        int height = 0;
        foreach (FormulaStep step in steps)
        {
            height += 1 - (step.Operation?.Operands ?? 0);
            _tallestStack = Math.Max(_tallestStack, height);
            HasDates |= step.IsDate;
        }
    }

    /// <summary>Whether a date is written in it.</summary>
    public bool HasDates { get; }

    /// <summary>Whether it is one variable and nothing else.</summary>
    public bool IsVariable => _steps is [{ Variable: not null }];

    /// <summary>Parses a formula in k, which gives the masses of a law.</summary>
    public static Func<long, double> Parse(string text)
    {
        if (text.Length > Limits.FormulaLength)
        {
            throw new DiscreteRvException(
                ErrorKind.LimitExceeded,
                $"{Setting.Mass} is longer than 10,000 characters, the limit for a formula; put the weights in a file");
        }

        Formula formula = FormulaParser.Parse(text, 0, text.Length, new MassScope(text));
        return k => formula.Evaluate([k]).Value;
    }

    /// <summary>The value, in which a date is the number of its day.</summary>
    public WideNumber Evaluate(ReadOnlySpan<WideNumber> variables)
    {
        Span<WideNumber> stack = stackalloc WideNumber[_tallestStack];
        int top = -1;
        foreach (FormulaStep step in _steps)
        {
            if (step.Operation?.Binary is Func<WideNumber, WideNumber, WideNumber> binary)
            {
                top--;
                stack[top] = binary(stack[top], stack[top + 1]);
            }
            else if (step.Operation?.Unary is Func<WideNumber, WideNumber> unary)
            {
                stack[top] = unary(stack[top]);
            }
            else
            {
                top++;
                stack[top] = step.Variable is int variable ? variables[variable] : step.Constant;
            }
        }

        return stack[0];
    }

    /// <summary>Whether the value is a date, given which variables are.</summary>
    /// <exception cref="DiscreteRvException">An operation has no meaning for a date.</exception>
    public bool GivesDate(ReadOnlySpan<bool> areDates)
    {
        Span<bool> stack = stackalloc bool[_tallestStack];
        int top = -1;
        foreach (FormulaStep step in _steps)
        {
            if (step.Operation is FormulaOperation operation)
            {
                bool second = operation.Operands == 2 && stack[top];
                top -= operation.Operands - 1;
                stack[top] = operation.GivesDate(stack[top], second);
            }
            else
            {
                top++;
                stack[top] = step.Variable is int variable ? areDates[variable] : step.IsDate;
            }
        }

        return stack[0];
    }
}
