using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>
/// Follows the quotes of a text 64 bytes at a time, with a bit for each byte, as in Langdale and Lemire (2019).
/// </summary>
/// <remarks>It knows only simple quoting: a pair of quotes around a whole field that has no quote or line break.</remarks>
internal struct QuoteMasks()
{
    // What the last byte of the step before was: all ones if inside quotes, and 1 if a field's end or a closing quote.
    private ulong _wasInside;
    private ulong _wasFieldEnd = 1;
    private ulong _wasClosing;
    private ulong _faults;

    /// <summary>Whether all the quoting so far was simple.</summary>
    public readonly bool IsSimple => _faults == 0;

    /// <summary>The separators and line ends of the next step that are outside quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong FieldEnds(ulong quotes, ulong separators, ulong lineEnds, ulong returns)
    {
        // A byte is inside if an odd number of quotes come up to it, itself included.
        ulong inside = RunningParity(quotes) ^ _wasInside;
        ulong fieldEnds = (separators & ~inside) | lineEnds;
        ulong opening = quotes & inside;
        ulong closing = quotes & ~inside;

        ulong fieldStarts = (fieldEnds << 1) | _wasFieldEnd;
        ulong afterClosing = (closing << 1) | _wasClosing;
        _faults |= opening & ~fieldStarts;
        _faults |= afterClosing & ~(fieldEnds | returns);
        _faults |= lineEnds & inside;

        _wasInside = (ulong)((long)inside >> 63);
        _wasFieldEnd = fieldEnds >> 63;
        _wasClosing = closing >> 63;
        return fieldEnds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong RunningParity(ulong bits)
    {
        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        return bits ^ (bits << 32);
    }
}
