using System.Globalization;

namespace DiscreteRv;

/// <summary>Reads the symbols, numbers, dates and names of a formula, which is a part of some text.</summary>
internal sealed class FormulaScanner(string text, int start, int end, IFormulaScope scope)
{
    private int _at = start;

    /// <summary>Where the next thing starts, after any spaces.</summary>
    public int Position
    {
        get
        {
            Skip(char.IsWhiteSpace);
            return _at;
        }
    }

    public bool IsAtEnd => Position == end;

    public bool IsAtNumber => Rest is [(>= '0' and <= '9') or '.', ..];

    private ReadOnlySpan<char> Rest => text.AsSpan(Position..end);

    public static bool IsNameLetter(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '.'
        || char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public bool Take(string symbol)
    {
        bool isFound = Rest.StartsWith(symbol);
        _at += isFound ? symbol.Length : 0;
        return isFound;
    }

    public void Need(string symbol)
    {
        if (!Take(symbol))
        {
            throw scope.Expected($"\"{symbol}\"", Position);
        }
    }

    /// <summary>Reads a name, which is empty if none is there.</summary>
    public string Name()
    {
        int first = Position;
        Skip(IsNameLetter);
        return text[first.._at];
    }

    /// <summary>Reads a name in brackets or backticks, which may hold any character. Null if none is there.</summary>
    public string? EnclosedName()
    {
        if (Rest is not ['[' or '`', ..])
        {
            return null;
        }

        char closing = text[_at] == '[' ? ']' : '`';
        int first = _at + 1;
        _at = first;
        Skip(letter => letter != closing);
        string name = text[first.._at];
        Need(closing.ToString());
        return name;
    }

    /// <summary>Reads a year, a month and a day with hyphens between them. Null if they are not there.</summary>
    public DateOnly? Date()
    {
        int first = Position;
        Skip(letter => char.IsAsciiDigit(letter) || letter == '-');
        string run = text[first.._at];
        _at = first;
        if (run.Split('-') is not [{ Length: 4 } year, { Length: 1 or 2 } month, { Length: 1 or 2 } day, ..])
        {
            return null;
        }

        string written = $"{year}-{month}-{day}";
        if (!DateOnly.TryParseExact(written, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date))
        {
            throw scope.Expected("a day of the calendar", _at);
        }

        _at += written.Length;
        return date;
    }

    /// <summary>Reads a number digit by digit, so that 0.1 is a tenth to the full precision.</summary>
    public WideNumber Number()
    {
        int first = Position;
        Skip(letter => char.IsAsciiDigit(letter) || letter == '.' || (letter == '_' && scope.IsTable));
        string digits = text[first.._at].Replace("_", "", StringComparison.Ordinal);
        int point = digits.IndexOf('.', StringComparison.Ordinal);
        if (digits == "." || point != digits.LastIndexOf('.'))
        {
            throw scope.Expected("a number", first);
        }

        WideNumber whole = 0.0;
        foreach (char digit in digits.Where(char.IsAsciiDigit))
        {
            whole = (whole * 10.0) + (double)(digit - '0');
        }

        int places = point < 0 ? 0 : digits.Length - point - 1;
        WideNumber number = whole * WideNumber.Power(10.0, Exponent() - places);
        return scope.IsTable && Take("%") ? number / 100.0 : number;
    }

    private double Exponent()
    {
        ReadOnlySpan<char> rest = text.AsSpan(_at..end);
        if (rest is not (['e' or 'E', >= '0' and <= '9', ..] or ['e' or 'E', '+' or '-', >= '0' and <= '9', ..]))
        {
            return 0;
        }

        int first = _at + 1;
        _at = first + 1;
        Skip(char.IsAsciiDigit);
        return double.Parse(text.AsSpan(first.._at), CultureInfo.InvariantCulture);
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (_at < end && belongs(text[_at]))
        {
            _at++;
        }
    }
}
