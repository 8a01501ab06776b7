using System.Text.RegularExpressions;

namespace DiscreteRv.Cmdlets;

/// <summary>The one vocabulary: the flag --no-replace is the parameter -NoReplace.</summary>
public static partial class Names
{
    internal static Spelling Spelling { get; } = new(setting => "-" + setting.Name);

    public static string ToOption(string parameter) => parameter == "Distribution" ? "dist" : Capitals().Replace(parameter, "-$0").ToLowerInvariant();

    public static string ToParameter(string option) =>
        option == "dist" ? "Distribution" : string.Concat(option.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>A message from Core with its flags as parameters. What the user wrote is in quotes, and stays as it is.</summary>
    public static string Translate(string message) => FlagsInText().Replace(Spelling.Apply(message), match => match.Groups[1].Success ? "-" + ToParameter(match.Groups[1].Value) : match.Value);

    /// <summary>The help of the flag behind a parameter, from which the build writes the content of Get-Help.</summary>
    public static string? HelpFor(string command, string parameter) => Spec(command, parameter) is OptionSpec option ? Translate(option.Help) : null;

    internal static OptionSpec? Spec(string command, string parameter) =>
        CommandCatalog.Find(command)?.Options().FirstOrDefault(option => option.Name == ToOption(parameter));

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex Capitals();

    [GeneratedRegex("""
        "(?:\\"|[^"])*"|(?<![\w/-])--([a-z]+(?:-[a-z]+)*)
        """)]
    private static partial Regex FlagsInText();
}
