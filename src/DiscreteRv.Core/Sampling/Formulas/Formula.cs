using System.Globalization;

namespace DiscreteRv;

/// <summary>Parses arithmetic in k into a function. Its whole vocabulary is in this file, so a formula can run nothing.</summary>
/// <remarks>The expression libraries evaluate in doubles or decimals and know names beyond arithmetic, so neither suits.</remarks>
internal sealed class Formula
{
    private const string Vocabulary = "k, numbers, + - * / ^ !, exp, log, sqrt, abs, factorial, choose, pi and e";

    private readonly string _text;
    private readonly List<Instruction> _program = [];
    private int _at;
    private int _depth;
    private int _height;
    private int _tallest;

    private Formula(string text) => _text = text;

    private char Next
    {
        get
        {
            while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
            {
                _at++;
            }

            return _at < _text.Length ? _text[_at] : '\0';
        }
    }

    public static Func<long, double> Parse(string text)
    {
        if (text.Length > Limits.FormulaLength)
        {
            throw new DiscreteRvException(ErrorKind.LimitExceeded, $"{Setting.Mass} is longer than 10,000 characters, the limit for a formula; put the weights in a file");
        }

        var formula = new Formula(text);
        formula.Sum();
        return formula._at >= text.Length ? formula.Evaluate : throw formula.Expected("an operator such as *");
    }

    // The program is in postfix order, so a long formula needs no deep recursion.
    private double Evaluate(long k)
    {
        Span<WideNumber> stack = stackalloc WideNumber[_tallest];
        int top = -1;
        foreach (Instruction step in _program)
        {
            if (step.Binary is not null)
            {
                top--;
                stack[top] = step.Binary(stack[top], stack[top + 1]);
            }
            else if (step.Unary is not null)
            {
                stack[top] = step.Unary(stack[top]);
            }
            else
            {
                stack[++top] = step.Constant ?? k;
            }
        }

        return stack[0].Value;
    }

    private void Sum()
    {
        Product();
        while (Next is char sign and ('+' or '-'))
        {
            _at++;
            Product();
            Emit(new(Binary: sign == '+' ? (a, b) => a + b : (a, b) => a - b));
        }
    }

    private void Product()
    {
        Signed();
        while (Next is char sign and ('*' or '/'))
        {
            _at++;
            Signed();
            Emit(new(Binary: sign == '*' ? (a, b) => a * b : (a, b) => a / b));
        }
    }

    // A power binds tighter than a sign on its left, and to the right: -k^2 is -(k^2), and 2^-k is 2^(-k).
    private void Signed()
    {
        if (_depth++ > Limits.FormulaDepth)
        {
            throw new DiscreteRvException(ErrorKind.LimitExceeded, $"{Setting.Mass} is nested more than 100 levels deep, the limit for a formula; simplify it");
        }

        if (Next is char sign and ('-' or '+'))
        {
            _at++;
            Signed();
            Emit(new(Unary: sign == '-' ? a => -a : a => a));
        }
        else
        {
            Atom();
            if (Take("!"))
            {
                Emit(new(Unary: WideNumber.Factorial));
            }

            if (Take("^") || Take("**"))
            {
                Signed();
                Emit(new(Binary: WideNumber.Power));
            }
        }

        _depth--;
    }

    private void Atom()
    {
        if (Take("("))
        {
            Sum();
            Need(")");
        }
        else if (char.IsAsciiDigit(Next) || Next == '.')
        {
            Emit(new(Constant: Number()));
        }
        else
        {
            Named();
        }
    }

    // Read digit by digit, so that 0.1 is a tenth to the full precision.
    private WideNumber Number()
    {
        int start = _at;
        Skip(c => char.IsAsciiDigit(c) || c == '.');
        string digits = _text[start.._at];
        if (digits == "." || digits.Count(c => c == '.') > 1)
        {
            throw Expected("a number", start);
        }

        double exponent = digits.Contains('.', StringComparison.Ordinal) ? digits.IndexOf('.', StringComparison.Ordinal) + 1 - digits.Length : 0;
        if (_text.AsSpan(_at) is ['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..])
        {
            _at += 2;
            Skip(char.IsAsciiDigit);
            exponent += double.Parse(_text.AsSpan((start + digits.Length + 1).._at), CultureInfo.InvariantCulture);
        }

        return digits.Where(char.IsAsciiDigit).Aggregate((WideNumber)0.0, (value, digit) => (value * 10.0) + (double)(digit - '0')) * WideNumber.Power(10.0, exponent);
    }

    private void Named()
    {
        int start = _at;
        Skip(char.IsAsciiLetter);
        Instruction step = _text[start.._at].ToLowerInvariant() switch
        {
            "k" => new(Constant: null),
            "pi" => new(Constant: WideNumber.Pi),
            "e" => new(Constant: WideNumber.Exp(1.0)),
            "exp" => new(Unary: WideNumber.Exp),
            "log" or "ln" => new(Unary: WideNumber.Log),
            "sqrt" => new(Unary: WideNumber.Sqrt),
            "abs" => new(Unary: WideNumber.Abs),
            "factorial" => new(Unary: WideNumber.Factorial),
            "choose" => new(Binary: WideNumber.Choose),
            _ => throw Expected("a value", start),
        };
        if (step.Unary is not null || step.Binary is not null)
        {
            Need("(");
            Sum();
            if (step.Binary is not null)
            {
                Need(",");
                Sum();
            }

            Need(")");
        }

        Emit(step);
    }

    private void Emit(Instruction step)
    {
        _program.Add(step);
        _height += step.Binary is not null ? -1 : step.Unary is not null ? 0 : 1;
        _tallest = Math.Max(_tallest, _height);
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (_at < _text.Length && belongs(_text[_at]))
        {
            _at++;
        }
    }

    private bool Take(string symbol)
    {
        bool found = Next == symbol[0] && _text.AsSpan(_at).StartsWith(symbol);
        _at += found ? symbol.Length : 0;
        return found;
    }

    private void Need(string symbol)
    {
        if (!Take(symbol))
        {
            throw Expected($"\"{symbol}\"");
        }
    }

    private DiscreteRvException Expected(string what, int? position = null)
    {
        int at = position ?? _at;
        string found = at < _text.Length ? Show.Quoted(_text[at..]) : "the end";
        return Refusal.OfOption($"{Setting.Mass}, character {at + 1}: expected {what} but found {found}; a formula has only {Vocabulary}");
    }

    /// <summary>Applies a function to the top of the stack, or else pushes the constant, or else pushes k.</summary>
    private sealed record Instruction(WideNumber? Constant = null, Func<WideNumber, WideNumber>? Unary = null, Func<WideNumber, WideNumber, WideNumber>? Binary = null);
}
