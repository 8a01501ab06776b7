using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The short path for digits with at most one decimal mark, which is what most cells of weights hold.</summary>
/// <remarks>
/// Up to 15 digits and their power of ten are both exact as doubles, so one division rounds correctly (Clinger, 1990), and
/// gives just what <see cref="NumberText"/> does.
/// </remarks>
internal static class PlainDecimal
{
    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Reads a number such as 12 or 12.5. It fails on much that is a number, such as .5, 1e3 or -2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> text, DecimalMark mark, out Amount amount)
    {
        amount = default;
        byte markByte = mark == DecimalMark.Point ? (byte)'.' : (byte)',';
        long digits = 0;
        int markAt = -1;
        for (int at = 0; at < text.Length; at++)
        {
            uint digit = (uint)(text[at] - '0');
            if (digit <= 9)
            {
                digits = (10 * digits) + digit;
            }
            else if (text[at] == markByte && markAt < 0)
            {
                markAt = at;
            }
            else
            {
                return false;
            }
        }

        if (markAt == 0 || markAt == text.Length - 1)
        {
            return false;
        }

        if (text.Length > PowersOfTen.Length)
        {
            return mark == DecimalMark.Point && NumberText.TryPlain(text, out amount);
        }

        amount = markAt < 0 ? Amount.Of(digits) : Amount.Of(digits / PowersOfTen[text.Length - markAt - 1]);
        return true;
    }
}
