namespace DiscreteRv;

/// <summary>The leading apostrophe that keeps a spreadsheet from running text as a formula.</summary>
/// <remarks>
/// Text that already starts with apostrophes before a formula sign gets one more, so that reading undoes writing
/// exactly.
/// </remarks>
internal static class FormulaEscape
{
    public static bool IsNeeded(ReadOnlySpan<byte> text) =>
        text.TrimStart((byte)'\'') is [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)'\t' or (byte)'\r', ..] && !IsNumber(text);

    public static ReadOnlySpan<byte> Remove(ReadOnlySpan<byte> text) =>
        text is [(byte)'\'', ..] && IsNeeded(text[1..]) ? text[1..] : text;

    private static bool IsNumber(ReadOnlySpan<byte> text) => text[0] is (byte)'+' or (byte)'-' && NumberText.Read(text) is { IsNumber: true } number
        && double.IsFinite(number.Either.GetValueOrDefault().Value);
}
