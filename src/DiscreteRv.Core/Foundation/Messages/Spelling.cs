using System.Text;

namespace DiscreteRv;

/// <summary>How one kind of caller writes the name of a <see cref="Setting"/>.</summary>
internal sealed class Spelling(Func<Setting, string> nameOf)
{
    /// <summary>As the parameters of C# are written: <c>minExpected</c>. There <c>base</c> is a keyword.</summary>
    public static Spelling Library { get; } = new(setting =>
        setting == Setting.Base ? "radix" : char.ToLowerInvariant(setting.Name[0]) + setting.Name[1..]);

    public string Of(Setting setting) => nameOf(setting);

    /// <summary>A message with each marked setting in this spelling.</summary>
    public string Apply(string message)
    {
        var spelled = new StringBuilder();
        string rest = message;
        while (rest.IndexOf(Setting.OpeningMark, StringComparison.Ordinal) is int opening and >= 0)
        {
            int closing = rest.IndexOf(Setting.ClosingMark, opening);
            if (closing <= opening + 1)
            {
                break;
            }

            spelled.Append(rest, 0, opening).Append(Of(new Setting(rest[(opening + 1)..closing])));
            rest = rest[(closing + 1)..];
        }

        return spelled.Append(rest).ToString();
    }
}
