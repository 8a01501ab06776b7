namespace DiscreteRv;

/// <summary>The scope of a formula for the masses of a law, whose one variable is k.</summary>
internal sealed class MassScope(string text) : IFormulaScope
{
    public bool IsTable => false;

    public int? Variable(string name, int position) => name is "k" or "K" ? 0 : null;

    public DiscreteRvException Unknown(string name, int position, bool isCall) =>
        Fault("a value", position, Suggestion.Nearest(name, FormulaOperation.FunctionNames));

    public DiscreteRvException Expected(string what, int position) => Fault(what, position, meant: null);

    public DiscreteRvException TooDeep() => new(
        ErrorKind.LimitExceeded,
        $"{Setting.Mass} is nested more than 100 levels deep, the limit for a formula; simplify it");

    private DiscreteRvException Fault(string what, int position, string? meant)
    {
        string found = position < text.Length ? Show.Quoted(text[position..]) : "the end";
        string suggestion = meant is null ? "" : $" (did you mean {meant}?)";
        return Refusal.OfOption(
            $"{Setting.Mass}, character {position + 1}: expected {what} but found {found}{suggestion}; "
            + "a formula has only "
            + $"k, numbers, + - * / ^ !, {string.Join(", ", FormulaOperation.FunctionNames)}, pi and e");
    }
}
