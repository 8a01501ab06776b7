namespace DiscreteRv.Cmdlets;

/// <summary>
/// Finds the tool's list of items, such as heads=3,tails=1, in an argument that PowerShell may have split at the
/// commas.
/// </summary>
/// <remarks>One text is a list. The elements of an array are whole values, unless each is a name with its weight.</remarks>
internal sealed record ItemList(string Text, Guess? Guess)
{
    // These mark an address, a path or a setting, where an equals sign is part of the value.
    private const string SignsOfOtherText = "/\\?=;";

    /// <summary>The list, or null if the argument holds objects or plain values, which are taken as they are.</summary>
    public static ItemList? From(object? argument, Setting setting, InvocationInfo call)
    {
        if (Values.Bare(argument) is string list)
        {
            return new ItemList(list, null);
        }

        object?[] elements = [.. Values.Each(argument).Select(Values.Bare)];
        string[] items = [.. elements.OfType<string>()];
        if (items.Length == 0 || items.Length < elements.Length || !items.Any(HasWeight))
        {
            return null;
        }

        string text = string.Join(',', items.Select(Quote));
        if (items.Any(item => HasWeight(item) && CallSite.IsBareWord(call, item)))
        {
            return new ItemList(text, null);
        }

        if (items.Length == 1 || !items.All(HasWeight) || !ArePlainNames([.. items.Select(NameOf)]))
        {
            return null;
        }

        string taken = $"{Show.Quoted(items[0])} and the like are read as values with weights";
        return new ItemList(
            text, new Guess($"{setting}", taken, "pipe them in to take each whole, or give a dictionary of weights"));
    }

    /// <summary>Whether an argument is a single plain value, and no list in a text.</summary>
    public static bool IsOneValue(object? argument)
    {
        if (Values.Bare(argument) is string text)
        {
            return !text.AsSpan().ContainsAny(',', '=');
        }

        return Values.Each(argument).Take(2).ToArray() is [object only] && Values.IsScalar(only);
    }

    private static bool HasWeight(string item) =>
        item.LastIndexOf('=') is int sign and > 0 && NumberText.IsNumber(item[(sign + 1)..]);

    private static string NameOf(string item) => item[..item.LastIndexOf('=')];

    private static bool ArePlainNames(string[] names) =>
        names.Distinct().Count() == names.Length && !names.Any(name => name.AsSpan().ContainsAny(SignsOfOtherText));

    // A comma that is still inside an item belongs to its value.
    private static string Quote(string item)
    {
        if (!HasWeight(item) || item[0] == '"' || !NameOf(item).Contains(',', StringComparison.Ordinal))
        {
            return item;
        }

        string name = NameOf(item);
        return $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"{item[name.Length..]}";
    }
}
