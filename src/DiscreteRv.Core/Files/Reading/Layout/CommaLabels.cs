namespace DiscreteRv;

/// <summary>Recognises lists whose commas all belong to the values: "[0,10)", "12,000" and "$5,000 to $9,999".</summary>
internal static class CommaLabels
{
    /// <summary>Whether some lines have no other commas than those of intervals, or than those between thousands.</summary>
    public static bool Fill(string[] lines)
    {
        string[][] divided = [.. lines.Select(line => line.Trim().Split(',')).Where(parts => parts.Length > 1)];
        return divided.All(IsInterval) || (divided.All(IsGrouped) && divided.Any(HasPaddedGroup));
    }

    private static bool IsInterval(string[] parts) =>
        parts is [['[' or '(', .. string lower], [.. string upper, ']' or ')']]
        && NumberText.IsNumber(lower)
        && NumberText.IsNumber(upper);

    private static bool IsGrouped(string[] parts) =>
        parts.SkipLast(1).All(part => part.Reverse().TakeWhile(char.IsAsciiDigit).Count() is >= 1 and <= 3)
        && parts.Skip(1).All(part => part.TakeWhile(char.IsAsciiDigit).Count() == 3);

    // 1,250 could be a value and its weight, but nobody writes a weight as 050.
    private static bool HasPaddedGroup(string[] parts) => parts.Skip(1).Any(part => part[0] == '0');
}
