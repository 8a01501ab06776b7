namespace DiscreteRv;

/// <summary>
/// Turns text into a <see cref="Formula"/>, by recursive descent. Parts with no variable are worked out at once.
/// </summary>
internal sealed class FormulaParser
{
    private readonly FormulaScanner _scanner;
    private readonly IFormulaScope _scope;
    private readonly List<FormulaStep> _steps = [];
    private int _depth;

    private FormulaParser(FormulaScanner scanner, IFormulaScope scope) => (_scanner, _scope) = (scanner, scope);

    /// <summary>Parses the part of a text from one position up to another.</summary>
    public static Formula Parse(string text, int start, int end, IFormulaScope scope)
    {
        var scanner = new FormulaScanner(text, start, end, scope);
        var parser = new FormulaParser(scanner, scope);
        parser.Sum();
        return scanner.IsAtEnd
            ? new Formula([.. parser._steps])
            : throw scope.Expected("an operator such as *", scanner.Position);
    }

    private void Sum()
    {
        Product();
        while (TakeEither(FormulaOperation.Add, FormulaOperation.Subtract) is FormulaOperation operation)
        {
            Product();
            Apply(operation);
        }
    }

    private void Product()
    {
        Signed();
        while (TakeEither(FormulaOperation.Multiply, FormulaOperation.Divide) is FormulaOperation operation)
        {
            Signed();
            Apply(operation);
        }
    }

    // A power binds tighter than a sign on its left, and to the right: -k^2 is -(k^2), and 2^-k is 2^(-k).
    private void Signed()
    {
        if (_depth > Limits.FormulaDepth)
        {
            throw _scope.TooDeep();
        }

        _depth++;
        if (_scanner.Take("-"))
        {
            Signed();
            Apply(FormulaOperation.Negate);
        }
        else if (_scanner.Take("+"))
        {
            Signed();
        }
        else
        {
            Power();
        }

        _depth--;
    }

    private void Power()
    {
        Atom();
        if (_scanner.Take("!"))
        {
            Apply(FormulaOperation.Factorial);
        }

        if (_scanner.Take("^") || _scanner.Take("**"))
        {
            Signed();
            Apply(FormulaOperation.Power);
        }
    }

    private void Atom()
    {
        int position = _scanner.Position;
        if (_scanner.Take("("))
        {
            Sum();
            _scanner.Need(")");
        }
        else if (_scope.IsTable && _scanner.Date() is DateOnly date)
        {
            _steps.Add(new FormulaStep { Constant = (long)date.DayNumber, IsDate = true });
        }
        else if (_scanner.IsAtNumber)
        {
            _steps.Add(new FormulaStep { Constant = _scanner.Number() });
        }
        else if (_scope.IsTable && _scanner.EnclosedName() is string enclosed)
        {
            Value(enclosed, position);
        }
        else
        {
            Named(position);
        }
    }

    private void Named(int position)
    {
        string name = _scanner.Name();
        if (name.Length == 0)
        {
            throw _scope.Expected("a value", position);
        }

        if (_scanner.Take("("))
        {
            Call(name, position);
        }
        else
        {
            Value(name, position);
        }
    }

    private void Value(string name, int position)
    {
        if (_scope.Variable(name, position) is int variable)
        {
            _steps.Add(new FormulaStep { Variable = variable });
            return;
        }

        if (FormulaOperation.Constant(name) is not WideNumber constant)
        {
            throw _scope.Unknown(name, position, isCall: false);
        }

        _steps.Add(new FormulaStep { Constant = constant });
    }

    private void Call(string name, int position)
    {
        FormulaOperation[] forms = FormulaOperation.Named(name);
        if (forms.Length == 0)
        {
            throw _scope.Unknown(name, position, isCall: true);
        }

        FormulaOperation? unary = Array.Find(forms, form => form.Operands == 1);
        FormulaOperation? binary = Array.Find(forms, form => form.Operands == 2);
        Sum();
        if (binary is not null && _scanner.Take(","))
        {
            do
            {
                Sum();
                Apply(binary);
            }
            while (binary.Chooses && _scanner.Take(","));
        }
        else
        {
            Apply(unary ?? throw _scope.Expected("\",\"", _scanner.Position));
        }

        _scanner.Need(")");
    }

    private FormulaOperation? TakeEither(FormulaOperation one, FormulaOperation other)
    {
        if (_scanner.Take(one.Name))
        {
            return one;
        }

        return _scanner.Take(other.Name) ? other : null;
    }

    private void Apply(FormulaOperation operation)
    {
        int first = _steps.Count - operation.Operands;
        bool isConstant = _steps.Skip(first).All(step => step.IsNumber);
        _steps.Add(new FormulaStep { Operation = operation });
        if (isConstant)
        {
            WideNumber value = new Formula([.. _steps.Skip(first)]).Evaluate([]);
            _steps.RemoveRange(first, _steps.Count - first);
            _steps.Add(new FormulaStep { Constant = value });
        }
    }
}
