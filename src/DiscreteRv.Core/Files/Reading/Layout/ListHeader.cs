namespace DiscreteRv;

/// <summary>
/// Finds the header of a single column: text above numbers or a rule, or a name that is usual or was given.
/// </summary>
internal sealed class ListHeader(Grid grid, Origin origin, ReadOptions options)
{
    private const int MostTitles = 8;
    private const int LeastOfFourDigits = 1000;

    private readonly string[] _values = [.. Enumerable.Range(0, grid.Count).Select(row => grid[row, grid.Margin])];
    private readonly string[] _wanted = options.WantedHeaders([], grid.Width);

    public Header Find(InputFile file)
    {
        if (IsUnderlined())
        {
            return At(0);
        }

        if (HasUnitAboveNumbers())
        {
            return At(0) with { UnitRows = 1 };
        }

        int titles = _values.Take(Math.Min(_values.Length - 1, MostTitles)).TakeWhile(IsTitle).Count();
        int? aboveNumbers = RowAboveNumbers(titles);
        int fences = Decorations.IsFence(_values[0]) && _values.Length > 1 ? 1 : 0;
        int row = aboveNumbers ?? RowWithName(titles) ?? fences;
        string first = _values[row];
        bool isUnique = _values.Count(value => value == first) == 1;
        Header header = At(row);
        if (options.HasHeader == true || IsWanted(first) || (first == "value" && isUnique))
        {
            return header;
        }

        if (aboveNumbers is not null || (isUnique && _values.Length > 1 && Vocabulary.IsValueName(first)))
        {
            return header with { Doubt = Doubt(first, "the header", $"{Setting.NoHeader} reads it as a value") };
        }

        bool isTable = options.ExpectsHeader || file.HasExtension(".csv", ".tsv", ".xlsx");
        bool isLikeHeading = _values.Length > 1 && Vocabulary.MayBeHeading(first);
        bool mayBeHeader =
            isUnique && (Vocabulary.IsWord(first) ? isTable || isLikeHeading : isTable && IsLoneYear(row));
        return header with
        {
            Names = null,
            Doubt = mayBeHeader ? Doubt(first, "a value", $"{Setting.Header} reads it as the header") : null,
        };
    }

    private static bool IsTitle(string value) => Vocabulary.IsWord(value) && Decorations.IsTitle(value);

    // Bins such as "<5" and "[0,10)" are no header for the numbers below them.
    private static bool IsText(string value) =>
        Vocabulary.IsWord(value) && !char.IsAsciiDigit(value.TrimStart('<', '>', '=', '[', '(', '-', ' ').FirstOrDefault());

    // A year above values of which none is a number as long.
    private bool IsLoneYear(int row) =>
        Vocabulary.IsYear(_values[row])
        && _values.Length > row + 1
        && !_values.Skip(row + 1).Any(value => NumberText.Read(value).Point?.Value >= LeastOfFourDigits);

    private bool IsUnderlined() =>
        _values is [string name, string rule, _, ..]
        && Decorations.IsRule(rule)
        && _values.Count(value => value == name || value == rule) == 2;

    private bool HasUnitAboveNumbers() =>
        _values is [string name, string unit, _, ..]
        && IsText(name)
        && Vocabulary.IsUnit(unit)
        && _values[2..].All(NumberText.IsNumber);

    private Guess Doubt(string first, string reading, string otherwise) =>
        new(origin.Name, $"{Show.Quoted(first)} is read as {reading}", otherwise);

    private Header At(int row) => new([.. Enumerable.Repeat("", grid.Margin), _values[row]], row, grid.Width);

    private bool IsWanted(string value) => _wanted.Any(name => Columns.Matches(value, name));

    private int? RowAboveNumbers(int titles)
    {
        string[] above = [.. _values.TakeWhile(IsText)];
        if (above.Length == 0 || above.Length > titles + 1 || above.Distinct().Count() < above.Length || Decorations.IsFence(above[^1]))
        {
            return null;
        }

        string[] below = [.. _values.Skip(above.Length).Where(value => !Decorations.IsFence(value))];
        bool mostlyNumbers = 4 * below.Count(Vocabulary.IsMeantAsNumber) >= 3 * below.Length;
        return below.Length >= above.Length && mostlyNumbers && !below.Contains(above[^1]) ? above.Length - 1 : null;
    }

    private int? RowWithName(int titles)
    {
        int row = Array.FindIndex(_values, 0, titles + 1, value => Vocabulary.IsValueName(value) || IsWanted(value));
        return row >= 0 && Array.LastIndexOf(_values, _values[row]) == row ? row : null;
    }
}
