using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Inverts the distribution function by bisection.</summary>
/// <remarks>
/// Devroye (1986), chapter III. Builds in O(K), and every draw takes log2 K comparisons, rounded up. The draw rises with the
/// random word, and is the same as that of <see cref="GuideTable"/>, which is faster and a little larger.
/// </remarks>
internal sealed class BinarySearch(ReadOnlySpan<double> weights) : InversionSampler(weights.Length, WordShare.Of(weights))
{
    internal override double Comparisons => Math.Ceiling(Math.Log2(LastWords.Length));

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        ulong word = random.NextUInt64();
        ulong[] lastWords = LastWords;
        int place = 0;
        for (int left = lastWords.Length; left > 1; left -= left >> 1)
        {
            // Arithmetic, because this branch cannot be predicted.
            int half = left >> 1;
            place += half & -Unsafe.BitCast<bool, byte>(word > lastWords[place + half - 1]);
        }

        return Indexes[place];
    }
}
