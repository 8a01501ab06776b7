using System.Numerics;

namespace DiscreteRv;

/// <summary>Sums up to 2^64 terms of one sign from a few thousand of them, to about 14 digits.</summary>
/// <remarks>
/// Panels double in length. One is accepted when <see cref="PanelRule"/> on the whole agrees with the rule on its
/// halves, and is split otherwise, down to adding every term. This one method gives every law its tails, its
/// moments and its entropy, at any parameters.
/// </remarks>
/// <param name="term">The term at each offset from 0.</param>
internal sealed class Series(Func<ulong, double> term)
{
    private const double Agreement = 1e-11;
    private const double Negligible = 1e-18;

    // The share of the sum so far by which the two rules may differ on any panel, which allows for noise in the terms.
    private const double Slack = 1e-15;

    private int _splits;
    private double _scale;

    /// <summary>
    /// How many panels may be split before the rest are taken as they are, so that noise cannot hang the sum.
    /// </summary>
    public int SplitBudget { get; init; } = 4000;

    /// <summary>
    /// Told the start, the level and the sum of each accepted panel in order, and whether that sum is accurate in itself and not
    /// only beside the total.
    /// </summary>
    public Action<ulong, int, double, bool>? OnPanel { get; init; }

    public bool BudgetSpent => _splits > SplitBudget;

    /// <summary>
    /// The sum of terms 0 to <paramref name="last"/>, which must never rise again once they are negligible.
    /// </summary>
    public double Sum(ulong last, int firstLevel)
    {
        CompensatedSum total = default;
        for (ulong start = 0; ;)
        {
            ulong wanted = Math.Max(start, 1UL << firstLevel) - 1, end = start + Math.Min(wanted, last - start);
            double part = Between(start, end);
            total.Add(part);
            if (end == last || !(Math.Abs(part) > Negligible * Math.Abs(total.Value)))
            {
                return total.Value;
            }

            start = end + 1;
        }
    }

    /// <summary>The sum of terms <paramref name="first"/> to <paramref name="last"/>, with no early stop.</summary>
    public double Between(ulong first, ulong last)
    {
        for (double sum = 0; ;)
        {
            int level = last - first == ulong.MaxValue ? 63 : BitOperations.Log2(last - first + 1);
            sum += Panel(first, level, double.NaN);
            if (last - first == (1UL << level) - 1)
            {
                return sum;
            }

            first += 1UL << level;
        }
    }

    private double Panel(ulong start, int level, double whole)
    {
        if (level <= PanelRule.LeastLevel)
        {
            CompensatedSum sum = default;
            for (ulong i = 0; i < 1UL << level; i++)
            {
                sum.Add(term(start + i));
            }

            return Accept(start, level, sum.Value, isSharp: true);
        }

        ulong middle = start + (1UL << (level - 1));
        double left = PanelRule.Sum(term, start, level - 1), right = PanelRule.Sum(term, middle, level - 1);
        double error = Math.Abs(left + right - (double.IsNaN(whole) ? PanelRule.Sum(term, start, level) : whole));
        bool isSharp = error <= Agreement * Math.Abs(left + right);
        return !isSharp && error > Slack * _scale && ++_splits <= SplitBudget
            ? Panel(start, level - 1, left) + Panel(middle, level - 1, right)
            : Accept(start, level - 1, left, isSharp) + Accept(middle, level - 1, right, isSharp);
    }

    private double Accept(ulong start, int level, double sum, bool isSharp)
    {
        _scale += Math.Abs(sum);
        OnPanel?.Invoke(start, level, sum, isSharp);
        return sum;
    }
}
