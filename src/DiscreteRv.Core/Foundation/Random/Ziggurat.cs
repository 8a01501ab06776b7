using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>Standard normal variates by Marsaglia and Tsang's (2000) ziggurat, for side streams only.</summary>
/// <remarks>
/// The area under exp(-x^2 / 2) is covered by layers of equal area. A point in a layer is nearly always under the layer
/// above it too, and is then accepted after one multiplication.
/// </remarks>
internal static class Ziggurat
{
    private const int Layers = 256;

    // Where the tail begins, and the area of each layer. With these the top layer ends at the peak.
    private const double TailStart = 3.654152885361009;
    private const double LayerArea = 0.004928673233974655;

    // Half the width of each layer, from the bottom up. The bottom one is widened to stand for the tail too.
    private static readonly double[] Edges = FindEdges();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal(this RandomStream side)
    {
        (int layer, double x) = Propose(side);
        return Math.Abs(x) < Edges[layer + 1] ? x : Finish(side, layer, x);
    }

    // The low bits of a word choose the layer, and its high bits the place and the sign.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Layer, double X) Propose(RandomStream side)
    {
        ulong word = side.NextUInt64();
        int layer = (int)(word % Layers);
        return (layer, ((2 * RandomStream.ToOpenUnit(word)) - 1) * Edges[layer]);
    }

    private static double Finish(RandomStream side, int layer, double x)
    {
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            if (Math.Abs(x) < Edges[layer + 1])
            {
                return x;
            }

            if (layer == 0)
            {
                return Math.CopySign(Tail(side), x);
            }

            double floor = Density(Edges[layer]);
            if (floor + (side.NextDouble() * LayerArea / Edges[layer]) < Density(x))
            {
                return x;
            }

            (layer, x) = Propose(side);
        }

        return 0;
    }

    // Rejection from an exponential law (Marsaglia, 1964).
    private static double Tail(RandomStream side)
    {
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            double excess = side.Exponential() / TailStart;
            if (excess * excess <= 2 * side.Exponential())
            {
                return TailStart + excess;
            }
        }

        return TailStart;
    }

    private static double Density(double x) => Portable.Exp(-0.5 * x * x);

    private static double[] FindEdges()
    {
        double[] edges = new double[Layers + 1];
        edges[0] = LayerArea / Density(TailStart);
        edges[1] = TailStart;
        for (int layer = 2; layer < Layers; layer++)
        {
            double below = edges[layer - 1];
            edges[layer] = Math.Sqrt(-2 * Portable.Log(Density(below) + (LayerArea / below)));
        }

        return edges;
    }
}
