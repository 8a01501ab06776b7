namespace DiscreteRv;

/// <summary>
/// A <see cref="DigitTable"/> whose digits run up to 2B - 1, so that a carry is not undone by the next small change.
/// </summary>
/// <remarks>
/// Van de Klundert (2019), 3.4.2. An update works on the digits of the change, and takes O(B log d) amortised for a
/// change of d. It is the better of the two when changes are small beside the rates.
/// </remarks>
internal sealed class ExtendedDigitTable(int radix) : DigitTable(radix)
{
    protected override int MostHeld => (2 * Radix) - 1;

    protected override void UpdateRate(int index, long before, long after)
    {
        if (after < before && !CanBorrow(index, after - before))
        {
            base.UpdateRate(index, before, after);
            return;
        }

        long change = after - before;
        for (int depth = 0; change != 0; depth++)
        {
            Hold(depth, index, Apply(Held(depth, index), ref change));
        }
    }

    // Not so when the lower levels hold rate that the fall needs from the higher ones. Then the digits are written afresh.
    private bool CanBorrow(int index, long change)
    {
        for (int depth = 0; change != 0 && depth < LevelCount; depth++)
        {
            Apply(Held(depth, index), ref change);
        }

        return change == 0;
    }

    // Gives a digit the last digit of a change, and leaves the change for the next level, with any carry or borrow.
    private int Apply(int held, ref long change)
    {
        (change, long digit) = Math.DivRem(change, Radix);
        int count = held + (int)digit, carry = count > MostHeld ? 1 : count < 0 ? -1 : 0;
        change += carry;
        return count - (carry * Radix);
    }
}
