using System.Text.Json;

namespace DiscreteRv;

/// <summary>
/// How a draw's text names settings, the same in every front end: <see cref="Setting.SkipRows"/> is skip-rows.
/// </summary>
internal static class ArgumentNames
{
    public static Spelling Spelling { get; } = new(setting => JsonNamingPolicy.KebabCaseLower.ConvertName(setting.Name));
}
