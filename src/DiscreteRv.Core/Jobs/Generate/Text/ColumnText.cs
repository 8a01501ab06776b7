namespace DiscreteRv;

/// <summary>The text that defines a column, as the user gave it.</summary>
/// <param name="Text">The text.</param>
/// <param name="Label">The column in a message, with its file and line if it has them.</param>
internal sealed record ColumnText(string Text, string Label)
{
    /// <summary>All of the text, without spaces around it.</summary>
    /// <exception cref="DiscreteRvException">It is too long.</exception>
    public TextPiece Whole => Text.Length <= Limits.FormulaLength
        ? TextPiece.Trimmed(this, 0, Text.Length)
        : throw new DiscreteRvException(
            ErrorKind.LimitExceeded,
            $"{Label}: the text is longer than {Show.Grouped(Limits.FormulaLength)} characters, the limit for a draw; "
            + "put a long list in a file, and draw with file()");

    /// <summary>A refusal that points at a position, which counts from 0.</summary>
    public DiscreteRvException Fault(int position, string message, ErrorKind kind = ErrorKind.InvalidOption) =>
        new(kind, $"{Label}, character {position + 1}: {message}");
}
