namespace DiscreteRv;

/// <summary>Says what is wrong with a cell that should be a weight.</summary>
internal static class WeightFaults
{
    private const int LongestFlag = 12;

    public static DiscreteRvException NoNumber(string place, string cell, ReadOptions options)
    {
        if (Vocabulary.IsMissing(cell))
        {
            string shown = string.IsNullOrWhiteSpace(cell) ? "missing" : Show.Quoted(cell);
            return Fault(place, $"the weight is {shown}; fill it in, or leave such rows out with {Setting.Missing} skip");
        }

        if (FlagOf(cell) is string flag)
        {
            return Fault(
                place,
                $"{Show.Quoted(cell)} is not a number, since it has the flag or unit {Show.Quoted(flag)} after it; "
                + "take that off");
        }

        string otherwise = options.IsWide ? "" : $", or name the column of weights with {Setting.Weight}";
        return Fault(place, $"{Show.Quoted(cell)} is not a number; mend it{otherwise}");
    }

    public static DiscreteRvException OutOfRange(string place, string cell, Amount weight, string fault)
    {
        string remedy =
            weight.Value < 0 ? $" ({Setting.Negative} skip leaves such rows out, and absolute drops the sign)" : "";
        return Fault(place, $"{Show.Quoted(cell)} {fault}{remedy}");
    }

    /// <summary>What follows the number in a cell such as "11 p" or "250*", or null.</summary>
    public static string? FlagOf(string cell)
    {
        string text = cell.Trim();
        for (int end = text.Length - 1; end > 0 && text.Length - end <= LongestFlag; end--)
        {
            string flag = text[end..].Trim();
            bool startsFlag = char.IsLetter(flag[0]) || flag[0] is '*' or '†' or '‡' or '(' or '[';
            if (startsFlag && NumberText.IsNumber(text[..end].TrimEnd()))
            {
                return flag;
            }
        }

        return null;
    }

    private static DiscreteRvException Fault(string place, string message) =>
        new(ErrorKind.InvalidWeight, $"{place}: {message}");
}
