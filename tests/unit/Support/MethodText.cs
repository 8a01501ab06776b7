namespace DiscreteRv.Tests;

/// <summary>Writes a method and its options as one short text, such as <c>guide size-factor=4</c>.</summary>
internal static class MethodText
{
    public static Arguments Parse(string text)
    {
        string[] words = text.Split(' ');
        return words.Skip(1).Select(word => word.Split('=')).Aggregate(new Arguments().Set(Setting.Method, words[0]), (arguments, pair) => arguments.Set(Flags.SettingOf(pair[0]), pair[1]));
    }
}
