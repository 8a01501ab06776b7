namespace DiscreteRv;

/// <summary>The text of a draw, taken apart.</summary>
/// <param name="Text">The draw, without a chance of blanks after it.</param>
/// <param name="Call">Its name and its other arguments, or null for a formula or a quoted text.</param>
/// <param name="Blank">The chance of a blank, which may be an argument or follow the draw after a comma.</param>
internal sealed record DrawSyntax(TextPiece Text, DrawCall? Call, TextPiece? Blank)
{
    public const string BlankName = "blank";

    public static DrawSyntax Parse(TextPiece text)
    {
        List<TextPiece> parts = text.SplitAtCommas();
        if (parts[0].IsEmpty)
        {
            throw text.Fault("the draw is missing; give one such as row, poisson(mean=2) or items(A=1, B=3)");
        }

        DrawArgument[] after = [.. parts.Skip(1).Select(DrawArgument.Parse)];
        if (after.FirstOrDefault(argument => !IsBlank(argument)) is DrawArgument stray)
        {
            throw stray.Head.Fault(
                $"only {BlankName}= can follow a draw, not {Show.Quoted(stray.Head.Text)}; "
                + "write a list as items(A, B), and give each column by itself");
        }

        DrawCall? call = DrawCall.Parse(parts[0]);
        DrawArgument[] blanks = [.. (call?.Arguments ?? []).Where(IsBlank), .. after];
        if (blanks.Length > 1)
        {
            throw blanks[1].Head.Fault($"{BlankName} is given twice; give it once");
        }

        DrawCall? rest = call is null ? null : call with { Arguments = [.. call.Arguments.Except(blanks)] };
        return new DrawSyntax(parts[0], rest, blanks.FirstOrDefault()?.Value);
    }

    private static bool IsBlank(DrawArgument argument) => argument.Name?.Is(BlankName) == true;
}
