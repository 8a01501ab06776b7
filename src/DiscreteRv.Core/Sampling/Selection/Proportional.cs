namespace DiscreteRv;

/// <summary>A sample of fixed size in which each item's chance of inclusion is proportional to its weight.</summary>
/// <remarks>
/// The pivotal method of Deville and Tillé (1998), on the items in random order, so that the chance of a pair does
/// not depend on the order of the input. O(K), and O(K log K) when some items are certain.
/// </remarks>
internal static class Proportional
{
    /// <summary>How many items could be drawn.</summary>
    public static int Positive(ReadOnlySpan<double> weights) => weights.Length - weights.Count(0.0);

    /// <summary>
    /// Each item's chance of being among <paramref name="count"/>, which is at most <see cref="Positive"/>. An item whose
    /// share would pass 1 is certain and gets exactly 1, and the others share the remaining places.
    /// </summary>
    public static double[] Inclusion(ReadOnlySpan<double> weights, int count)
    {
        if (count == 0)
        {
            return new double[weights.Length];
        }

        double[] chances = Weights.Probabilities(weights);
        double cap = count == Positive(weights) ? 0 : count * chances.Max() < 1 ? double.MaxValue : LargestUncertain(weights, count);
        for (int i = 0; i < weights.Length; i++)
        {
            chances[i] = weights[i] > cap ? 0 : weights[i];
            count -= weights[i] > cap ? 1 : 0;
        }

        chances = count > 0 ? Weights.Probabilities(chances) : chances;
        for (int i = 0; i < weights.Length; i++)
        {
            chances[i] = weights[i] > cap ? 1 : Math.Min(count * chances[i], 1);
        }

        return chances;
    }

    /// <summary>Draws exactly <paramref name="count"/> indexes, in rising order, from chances that add up to it.</summary>
    /// <param name="side">From <see cref="RandomStream.NextSide"/>. Any number of groups may share it.</param>
    /// <param name="inclusion">From <see cref="Inclusion"/>.</param>
    /// <param name="count">The same count.</param>
    public static int[] Draw(RandomStream side, ReadOnlySpan<double> inclusion, int count)
    {
        List<int> chosen = new(count), open = [];
        for (int i = 0; i < inclusion.Length; i++)
        {
            (inclusion[i] >= 1 ? chosen : inclusion[i] > 0 ? open : null)?.Add(i);
        }

        // Two items duel. One is settled, in or out, and the other holds what is left of their chances.
        int holder = -1;
        double held = 0;
        for (int left = open.Count; left > 0; left--)
        {
            int pick = (int)side.NextUInt64((ulong)left), rival = open[pick];
            open[pick] = open[left - 1];
            double chance = inclusion[rival], sum = held + chance;
            if (side.Chance(sum < 1 ? chance / sum : (1 - chance) / (2 - sum)))
            {
                (holder, rival) = (rival, holder);
            }

            held = sum < 1 ? sum : sum - 1;
            if (sum >= 1)
            {
                chosen.Add(rival);
            }
        }

        // The last holder has 0 or 1, apart from rounding.
        if (chosen.Count < count)
        {
            chosen.Add(holder);
        }

        chosen.Sort();
        return [.. chosen];
    }

    private static double LargestUncertain(ReadOnlySpan<double> weights, int count)
    {
        double[] sorted = weights.ToArray();
        Array.Sort(sorted);

        // The sum of the weights up to each, in units of that weight, which no spread of weights can overflow.
        double[] sums = new double[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            sums[i] = i > 0 && sorted[i] > 0 ? 1 + (sums[i - 1] * (sorted[i - 1] / sorted[i])) : 1;
        }

        int top = sorted.Length - 1;
        for (; count > 1 && count >= sums[top]; count--)
        {
            top--;
        }

        return sorted[top];
    }
}
