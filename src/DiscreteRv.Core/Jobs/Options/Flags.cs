using System.Text;

namespace DiscreteRv;

/// <summary>The tool's names for settings: <see cref="Setting.NoReplace"/> is <c>--no-replace</c>.</summary>
internal static class Flags
{
    private const string DistributionFlag = "dist";

    public static Spelling Spelling { get; } = new(setting => "--" + NameOf(setting));

    /// <summary>The flag without its dashes.</summary>
    public static string NameOf(Setting setting)
    {
        if (setting == Setting.Distribution)
        {
            return DistributionFlag;
        }

        var name = new StringBuilder();
        foreach (char letter in setting.Name)
        {
            if (char.IsAsciiLetterUpper(letter) && name.Length > 0)
            {
                name.Append('-');
            }

            name.Append(char.ToLowerInvariant(letter));
        }

        return name.ToString();
    }

    /// <summary>The setting of a flag that is given without its dashes.</summary>
    public static Setting SettingOf(string name) => name == DistributionFlag
        ? Setting.Distribution
        : new Setting(string.Concat(name.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])));
}
