using System.Text;

namespace DiscreteRv;

/// <summary>Gives each group a random stream that depends only on the run's stream and on the group's own key.</summary>
/// <remarks>
/// So adding or moving a group changes no other, and two groups with the same counts still get independent draws.
/// </remarks>
internal sealed class GroupStreams(RandomStream random)
{
    // No byte has this value.
    private const ulong EndOfPart = 256;

    private ulong? _runSeed;

    /// <summary>
    /// The stream of a group. An input with no groups has the run's own, and so has every group of a secure run.
    /// </summary>
    public RandomStream For(GroupKey key)
    {
        if (key.IsNone || random.IsSecure)
        {
            return random;
        }

        ulong seed = _runSeed ??= random.NextUInt64();
        foreach (string part in key.Parts)
        {
            foreach (byte letter in Encoding.UTF8.GetBytes(part))
            {
                seed = GeneratorFamily.SplitMix(seed, letter);
            }

            seed = GeneratorFamily.SplitMix(seed, EndOfPart);
        }

        return new RandomStream(seed);
    }
}
