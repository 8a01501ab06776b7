namespace DiscreteRv;

/// <summary>
/// Samplers that propose from an easy law, and keep a proposal with the chance that makes the result right (Devroye
/// III.5).
/// </summary>
/// <remarks>A bound that is found to be below the mass is an error, and so are 100,000,000 rejections in a row.</remarks>
public static class Rejection
{
    private const int MostRounds = 100_000_000;

    /// <summary>Rejects from a discrete law, in as many rounds on average as the bound sums to.</summary>
    /// <param name="mass">The probability of each value, or any multiple of it.</param>
    /// <param name="proposal">Draws from the dominating law.</param>
    /// <param name="bound">The dominating law's mass times a constant, and nowhere below <paramref name="mass"/>.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static DiscreteSampler FromDominating(
        Func<long, double> mass, DiscreteSampler proposal, Func<long, double> bound)
    {
        ArgumentNullException.ThrowIfNull(mass);
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(bound);
        return Loop(mass, side =>
        {
            long k = proposal.Sample(side);
            return (k, bound(k));
        });
    }

    /// <summary>Rejects from a continuous law, and rounds down.</summary>
    /// <param name="mass">The probability of each value, or any multiple of it.</param>
    /// <param name="proposal">Draws from the dominating density.</param>
    /// <param name="bound">That density times a constant, and on each [k, k + 1) nowhere below the mass of k.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static DiscreteSampler Hybrid(
        Func<long, double> mass, Func<RandomStream, double> proposal, Func<double, double> bound)
    {
        ArgumentNullException.ThrowIfNull(mass);
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(bound);
        return Loop(mass, side =>
        {
            double y = proposal(side);
            return (DiscreteSampler.Floor(y), bound(y));
        });
    }

    /// <summary>
    /// Makes one proposal, and on rejection draws from the rest of the law instead of starting again (Kronmal and
    /// Peterson, 1981).
    /// </summary>
    /// <param name="part">A part of the probability of each value.</param>
    /// <param name="proposal">Draws from an easy law.</param>
    /// <param name="proposalMass">The easy law's mass, nowhere below <paramref name="part"/>.</param>
    /// <param name="complement">Draws in proportion to the probabilities less their parts.</param>
    /// <returns>The sampler.</returns>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    public static DiscreteSampler WithComplement(
        Func<long, double> part, DiscreteSampler proposal, Func<long, double> proposalMass, DiscreteSampler complement)
    {
        ArgumentNullException.ThrowIfNull(part);
        ArgumentNullException.ThrowIfNull(proposal);
        ArgumentNullException.ThrowIfNull(proposalMass);
        ArgumentNullException.ThrowIfNull(complement);
        return DiscreteSampler.From(side =>
        {
            long k = proposal.Sample(side);
            return Accepts(side, k, part(k), proposalMass(k)) ? k : complement.Sample(side);
        });
    }

    private static DiscreteSampler Loop(Func<long, double> mass, Func<RandomStream, (long Value, double Bound)> propose) => DiscreteSampler.From(side =>
    {
        for (int round = 0; round < MostRounds; round++)
        {
            (long k, double bound) = propose(side);
            if (Accepts(side, k, mass(k), bound))
            {
                return k;
            }
        }

        throw new DiscreteRvException(
            ErrorKind.LimitExceeded, "100,000,000 proposals in a row were rejected; use a tighter bound");
    });

    private static bool Accepts(RandomStream side, long k, double mass, double bound) => mass >= 0 && mass <= bound * (1 + 1e-12)
        ? mass > 0 && side.Chance(mass / bound)
        : throw new DiscreteRvException(
            ErrorKind.InvalidWeight,
            $"the mass at {Show.Number(k)} is {Show.Number(mass)}; "
            + $"it must be from 0 to its bound, {Show.Number(bound)}");
}
