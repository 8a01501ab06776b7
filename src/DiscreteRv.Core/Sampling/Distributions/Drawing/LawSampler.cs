namespace DiscreteRv;

/// <summary>Builds the sampler of any law with one peak, from its log-mass alone.</summary>
/// <remarks>
/// The body is an alias table when it is narrow and a <see cref="Staircase"/> when it is wide. One more cell has the
/// exact mass of the tails. A tail is the conditional law on its range, whose own sampler is built in the same way when
/// a draw first needs it, so nothing is ever cut off. A law with a peak at each end is a mixture of its two slopes.
/// </remarks>
internal static class LawSampler
{
    /// <summary>The widest body that gets a cell for each value. Its table then just fits a 32 KiB cache.</summary>
    public const int WidestTable = 4095;

    // Each doubling of the distance past the body has less mass than 2^-22, so the tails have less than 2^-15 in all.
    private const double LogBodyEdge = -22 * Portable.Ln2;

    // A fair stream enters this many tails of tails with probability below 2^-1000. A stuck source could go on for ever.
    private const int DeepestTail = 70;

    public static DiscreteSampler Build(DiscreteDistribution law, int depth)
    {
        if (law.Valley is long valley)
        {
            return new Mixture(
                [law.Within(law.Low, valley), law.Within(valley + 1, law.High)],
                [Slope(law.Low, valley), Slope(valley + 1, law.High)]);
        }

        double logInRange = law.OverflowMass < 0.5
            ? Portable.Log1p(-law.OverflowMass)
            : LawSums.LogMass(law, law.Low, law.High);
        long low = Edge(-1, (ulong)(law.Mode - law.Low));
        long high = Edge(1, (ulong)(law.High - law.Mode));
        double[] tailMasses =
        [
            low > law.Low ? TailMass(law.Low, low - 1) : 0,
            high < law.High ? TailMass(high + 1, law.High) : 0,
            Math.Min(Portable.Exp(Portable.Log(law.OverflowMass) - logInRange), 1e300),
        ];
        double tailMass = depth < DeepestTail ? tailMasses.Sum() : 0;
        DiscreteSampler overflow = DiscreteSampler.From(_ => throw DiscreteSampler.Overflow());
        DiscreteSampler tails = tailMass > 0
            ? new Mixture(tailMasses, [Tail(law.Low, low - 1), Tail(high + 1, law.High), overflow])
            : overflow;
        if ((ulong)(high - low) >= WidestTable)
        {
            return new Staircase(Mass, low, law.Mode, high, tailMass, tails);
        }

        double[] body = new double[high - low + 1];
        for (int i = 0; i < body.Length; i++)
        {
            body[i] = Mass(low + i);
        }

        return new TableWithTail(low, body, tailMass, tails);

        double Mass(long k) => Portable.Exp(law.LogPmf(k) - logInRange);

        double TailMass(long from, long to) =>
            logInRange > -1
                ? law.Within(from, to) / Portable.Exp(logInRange)
                : Portable.Exp(LawSums.LogMass(law, from, to) - logInRange);

        DiscreteSampler Tail(long from, long to) => DiscreteSampler.Lazily(() => Build(law.Restrict(from, to), depth + 1));

        DiscreteSampler Slope(long from, long to) => DiscreteSampler.Lazily(() => Build(law.Restrict(from, to), depth));

        // The farthest value whose mass times its distance from the mode is still above the edge.
        long Edge(int direction, ulong room)
        {
            ulong inside = room;
            while (inside > 0 && !Matters(inside))
            {
                inside /= 2;
            }

            return At(inside + (ulong)Search.First(0, (long)Math.Min(inside, room - inside), more => !Matters(inside + (ulong)more + 1)));

            long At(ulong distance) => law.Mode + (direction * (long)distance);

            bool Matters(ulong distance) => law.LogPmf(At(distance)) - logInRange + Portable.Log(distance) > LogBodyEdge;
        }
    }
}
