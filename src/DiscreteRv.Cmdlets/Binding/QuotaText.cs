using System.Collections;

namespace DiscreteRv.Cmdlets;

/// <summary>Turns the argument of -Quota into what Core reads: a list such as F=10,M=20, or the path of a file.</summary>
internal static class QuotaText
{
    public static string From(object argument, Paths paths) => Values.Bare(argument) switch
    {
        IDictionary sizes => string.Join(',', Values.Entries(sizes).Select(Item)),
        FileInfo file => file.FullName,
        string text when paths.Exists(text) || !text.Contains('=', StringComparison.Ordinal) => paths.Literal(text),
        _ => string.Join(',', Values.Each(argument).Select(Values.Text)),
    };

    private static string Item(DictionaryEntry entry) =>
        $"\"{Values.Text(entry.Key).Replace("\"", "\"\"", StringComparison.Ordinal)}\"={Values.Text(entry.Value)}";
}
