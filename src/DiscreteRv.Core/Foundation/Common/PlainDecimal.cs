using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>The short path for digits with at most one decimal mark, which is what most cells of weights hold.</summary>
/// <remarks>
/// Up to 15 digits and their power of ten are both exact as doubles, so one division rounds correctly (Clinger, 1990), and
/// gives just what <see cref="NumberText"/> does.
/// </remarks>
internal static class PlainDecimal
{
    private const ulong EachByte = 0x0101010101010101;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>How a mark is written. With none it is a digit, so that only whole numbers are read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte ByteOf(DecimalMark? mark) => mark switch
    {
        DecimalMark.Point => (byte)'.',
        DecimalMark.Comma => (byte)',',
        _ => (byte)'0',
    };

    /// <summary>Reads a number such as 12 or 12.5. It fails on much that is a number, such as .5, 1e3 or -2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> text, DecimalMark mark, out Amount amount)
    {
        amount = default;
        byte markByte = ByteOf(mark);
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

    /// <summary>What <see cref="TryRead"/> gives for a text of one to eight bytes, or NaN where that fails.</summary>
    /// <param name="word">The text in its low bytes, and anything in the others.</param>
    /// <param name="length">The length of the text.</param>
    /// <param name="mark">The <see cref="ByteOf"/> the decimal mark.</param>
    /// <remarks>There is no loop, whose end the processor could not foresee among numbers of several lengths.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ReadWord(ulong word, int length, byte mark)
    {
        // Digits become the bytes 0 to 9, and zeros go before them to make eight. Any other byte gets its high bit set.
        int firstBit = 64 - (8 * length);
        ulong digits = (word ^ ('0' * EachByte)) << firstBit;
        ulong others = (digits | (digits + ((0x80 - 10) * EachByte))) & (0x80 * EachByte);
        if (others == 0)
        {
            return EightDigits(digits);
        }

        int markBit = BitOperations.TrailingZeroCount(others) - 7;
        bool isOnlyMark = BitOperations.IsPow2(others) && (byte)(digits >> markBit) == (mark ^ '0');
        if (!isOnlyMark || markBit == firstBit || markBit == 56)
        {
            return double.NaN;
        }

        // The digits before the mark move up into its place.
        ulong before = digits & ((1UL << markBit) - 1);
        ulong after = digits & (ulong.MaxValue << (markBit + 8));
        return EightDigits(after | (before << 8)) / PowersOfTen[7 - (markBit >> 3)];
    }

    /// <summary>Writes a number from 0.0001 to below 10^15, if 15 digits give it. Returns the length, or 0.</summary>
    /// <remarks>No two decimals of 15 digits read as one double, so these are also the fewest digits that give it.</remarks>
    public static int TryWrite(double number, Span<byte> text)
    {
        int decimals = PowersOfTen.Length - 2;
        while (number >= PowersOfTen[PowersOfTen.Length - 1 - decimals])
        {
            decimals--;
        }

        double scaled = Math.Round(number * PowersOfTen[decimals]);
        if (scaled / PowersOfTen[decimals] != number)
        {
            return 0;
        }

        (long whole, long fraction) = Math.DivRem((long)scaled, (long)PowersOfTen[decimals]);
        whole.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
        if (fraction == 0)
        {
            return length;
        }

        // A 1 before the fraction keeps its leading zeros, and then gives way to the point.
        long withOne = (long)PowersOfTen[decimals] + fraction;
        withOne.TryFormat(text[length..], out int more, default, CultureInfo.InvariantCulture);
        text[length] = (byte)'.';
        return text[..(length + more)].LastIndexOfAnyExcept((byte)'0') + 1;
    }

    // Neighbours join into numbers of two digits, of four, and of eight. The first digit is in the lowest byte.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EightDigits(ulong digits)
    {
        ulong twos = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        ulong fours = ((twos * 100) + (twos >> 16)) & 0x0000FFFF0000FFFF;
        return (int)((fours * 10_000) + (fours >> 32));
    }
}
