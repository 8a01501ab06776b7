using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A bell-shaped mass, as a struct so that a rejection loop is compiled for each law.</summary>
internal interface IBell
{
    long Max { get; }

    /// <summary>Whether a height, in units of probability, is at most the mass of k.</summary>
    bool IsUnder(double height, long k);
}

/// <summary>
/// Hörmann's (1993) transformed rejection with a squeeze, PTRS and BTRS: no set-up, and 1.1 to 1.4 rounds for means of
/// 10 or more.
/// </summary>
/// <remarks>
/// A uniform u in (-1/2, 1/2) proposes centre + floor((2a / (1/2 - |u|) + b) u + shift). The value stays an integer
/// offset from the centre, so nothing is lost above 2^53.
/// </remarks>
internal readonly record struct TransformedRejection(long Centre, double Shift, double A, double B, double Scale, double Squeeze)
{
    /// <summary>Where |u| is at most this, a height below the squeeze is under the mass.</summary>
    public const double SqueezeWidth = 0.43;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Offset(double u) => Math.Floor((((2 * A / (0.5 - Math.Abs(u))) + B) * u) + Shift);

    /// <summary>The height of the hat over the proposal of u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Hat(double u)
    {
        double square = (0.5 - Math.Abs(u)) * (0.5 - Math.Abs(u));
        return Scale * square / (A + (B * square));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Draw<TBell>(RandomStream side, in TBell bell)
        where TBell : struct, IBell
    {
        for (int round = 0; round < Variates.MostRounds; round++)
        {
            double u = RandomStream.ToOpenUnit(side.NextUInt64()) - 0.5, v = side.FineUnit(), offset = Offset(u);
            if ((Math.Abs(u) <= SqueezeWidth) & (v <= Squeeze))
            {
                return Centre + (long)offset;
            }

            if (Math.Abs(offset) < 4e18 && Centre + (long)offset is long k and >= 0 && k <= bell.Max && bell.IsUnder(v * Hat(u), k))
            {
                return k;
            }
        }

        return Centre;
    }
}
