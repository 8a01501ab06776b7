namespace DiscreteRv.Cmdlets;

/// <summary>Finds the tool's list of items, such as heads=3,tails=1, in an argument that PowerShell may have split at the commas.</summary>
internal static class ItemList
{
    /// <summary>The list, or null if the argument holds objects or plain values, which are taken as they are.</summary>
    public static string? From(object? argument)
    {
        if (Values.Bare(argument) is string list)
        {
            return list;
        }

        object?[] items = [.. Values.Each(argument).Select(Values.Bare)];
        bool isList = items.All(item => item is string) && items.Any(item => Values.Text(item).Contains('=', StringComparison.Ordinal));
        return !isList ? null : items is [string only] ? only : string.Join(',', items.Select(Values.Text).Select(Quote));
    }

    // A comma that is still inside an item belongs to its value.
    private static string Quote(string item) => item.LastIndexOf('=') is int sign and > 0 && item[0] != '"' && item[..sign].Contains(',', StringComparison.Ordinal)
        ? $"\"{item[..sign].Replace("\"", "\"\"", StringComparison.Ordinal)}\"{item[sign..]}"
        : item;
}
