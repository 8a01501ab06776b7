using MathNet.Numerics.Random;
using Peer = MathNet.Numerics.Distributions;

namespace DiscreteRv.Benchmarks;

/// <summary>Bulk draws from laws beside those of Math.NET, and their set-up.</summary>
internal static class LawCases
{
    // Math.NET's time grows with the parameters, so each case gives it a number of draws that ends soon.
    // It takes no mean above 2^31, and has no quick binomial for a billion trials.
    private static readonly (string Name, Func<DiscreteDistribution> Make, Func<Random, Peer.IDiscreteDistribution>? MakePeer, int PeerDraws)[] Cases =
    [
        ("poisson-4", () => new Poisson(4), random => new Peer.Poisson(4, random), 200_000),
        ("poisson-1e3", () => new Poisson(1e3), random => new Peer.Poisson(1e3, random), 100_000),
        ("poisson-1e12", () => new Poisson(1e12), null, 0),
        ("binomial-100-0.3", () => new Binomial(100, 0.3), random => new Peer.Binomial(0.3, 100, random), 20_000),
        ("binomial-1e9-0.3", () => new Binomial(1_000_000_000, 0.3), null, 0),
        ("geometric-0.01", () => new Geometric(0.01), random => new Peer.Geometric(0.01, random), 200_000),
        ("hypergeometric-1000-400-100", () => new Hypergeometric(1000, 400, 100), random => new Peer.Hypergeometric(1000, 400, 100, random), 20_000),
        ("zipf-1e6-1.1", () => new Zipf(1.1, 1_000_000), random => new Peer.Zipf(1.1, 1_000_000, random), 2),
    ];

    public static void Run(Bench bench)
    {
        foreach ((string name, Func<DiscreteDistribution> make, Func<Random, Peer.IDiscreteDistribution>? makePeer, int peerDraws) in Cases)
        {
            bench.Draws<long>(name, () => make().Fill);
            if (makePeer is not null)
            {
                bench.Time(name, peerDraws, () =>
                {
                    Peer.IDiscreteDistribution law = makePeer(PeerSource());
                    int[] draws = new int[peerDraws];
                    return () => law.Samples(draws);
                }, "mathnet");
            }

            // Spread over a million draws, so that it compares with one.
            bench.Time($"setup-{name}", 1_000_000, () => () => _ = make().Sampler);
        }

        bench.Time("setup-mass-1e6", 1_000_000, () => () => _ = CustomDistribution.FromFormula("1/k^1.1", 1, 1_000_000).Sampler);
    }

    private static Xoshiro256StarStar PeerSource() => new(1, threadSafe: false);
}
