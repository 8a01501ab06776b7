using System.Text;

namespace DiscreteRv;

/// <summary>What a text stands for in JSON and in PowerShell.</summary>
internal enum ValueKind
{
    Text,
    Number,
    Date,
    Boolean,

    /// <summary>A list or a record, as JSON.</summary>
    Nested,
}

/// <summary>
/// A cell that keeps the text that it came with: an item of a list, a value of a file, or a caller's object.
/// </summary>
/// <param name="Text">UTF-8. It is empty for a blank.</param>
/// <param name="Kind">What the text stands for.</param>
/// <param name="Original">The caller's object, or null.</param>
internal sealed record CellValue(byte[] Text, ValueKind Kind, object? Original = null)
{
    /// <summary>The value in a formula: a number, a date or a blank. Null for any other text.</summary>
    public Cell? Operand => CellText.Operand(Text);

    public static CellValue Of(bool isTrue) => Typed(isTrue ? "true"u8 : "false"u8);

    public static CellValue OfText(string text) => new(Encoding.UTF8.GetBytes(text), ValueKind.Text);

    /// <summary>A text that is a number, a date or a Boolean if it is written as programs write those.</summary>
    public static CellValue Typed(ReadOnlySpan<byte> text) => new(text.ToArray(), CellText.KindOf(text));
}
