namespace DiscreteRv;

/// <summary>How text divides into fields.</summary>
internal readonly record struct Dialect(char Separator, bool Quoted = true, bool Trimmed = true, Spacing? Spacing = null)
{
    /// <summary>The separator of text that has one field a line: a control character that text does not hold.</summary>
    public const char None = '\u001e';

    /// <summary>Whole lines, as they are.</summary>
    public static Dialect Lines => new(None, Quoted: false, Trimmed: false);

    /// <summary>The separator that <see cref="Setting.Delimiter"/> names.</summary>
    public static char Named(string given) => given.ToLowerInvariant() switch
    {
        "comma" => ',',
        "semicolon" => ';',
        "tab" or "\\t" or "`t" => '\t',
        "pipe" => '|',
        "space" or "spaces" or "whitespace" => ' ',
        "none" => None,
        [< '\u0080' and not ('"' or '\r' or '\n' or '\0')] => given[0],
        _ => throw Refusal.OfOption(
            $"{Setting.Delimiter} must be one ASCII character other than a quote, or comma, semicolon, tab, pipe, "
            + $"space or none, not {Show.Quoted(given)}"),
    };
}
