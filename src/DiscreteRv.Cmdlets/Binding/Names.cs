using System.Text.RegularExpressions;

namespace DiscreteRv.Cmdlets;

/// <summary>The one vocabulary: the flag --no-replace is the parameter -NoReplace.</summary>
public static partial class Names
{
    internal static Spelling Spelling { get; } = new(setting => "-" + setting.Name);

    public static string ToOption(string parameter) => Flags.NameOf(new Setting(parameter));

    public static string ToParameter(string option) => Flags.SettingOf(option).Name;

    /// <summary>A text of the tool's with its flags as parameters. What is in quotes stays as it is.</summary>
    public static string Translate(string message) => QuoteOrFlag().Replace(Spelling.Apply(message), AsParameter);

    /// <summary>The help of the flag behind a parameter, from which the build writes the content of Get-Help.</summary>
    public static string? HelpFor(string command, string parameter) =>
        Spec(command, parameter) is OptionSpec option ? Translate(option.Help) : null;

    internal static OptionSpec? Spec(string command, string parameter) =>
        CommandCatalog.Find(command)?.Options().FirstOrDefault(option => option.Setting.Name == parameter);

    private static string AsParameter(Match match) =>
        match.Groups[1].Success ? "-" + ToParameter(match.Groups[1].Value) : match.Value;

    [GeneratedRegex("""
        "(?:\\"|[^"])*"|(?<![\w/-])--([a-z]+(?:-[a-z]+)*)
        """)]
    private static partial Regex QuoteOrFlag();
}
