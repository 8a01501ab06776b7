namespace DiscreteRv;

/// <summary>Sums a smooth function over 2^level consecutive integers from its values at 24 of them.</summary>
/// <remarks>
/// The nodes are Chebyshev's, rounded to integers, so the function is needed nowhere else. The weights make the rule
/// exact for the first 24 Gram polynomials, which are orthogonal on the panel.
/// </remarks>
internal sealed class PanelRule
{
    /// <summary>The level of the shortest panel whose nodes are all distinct.</summary>
    public const int LeastLevel = 7;

    /// <summary>
    /// How far a polynomial through the nodes can stray from their midrange, in half-ranges: the Lebesgue constant,
    /// rounded up.
    /// </summary>
    public const double Overshoot = 3.5;

    private const int Size = 24;
    private const double CosPiOver23 = 0.9906859460363308;

    private static readonly PanelRule?[] Rules = new PanelRule[64];

    private readonly ulong[] _nodes = new ulong[Size];
    private readonly double[] _weights;

    private PanelRule(int level)
    {
        ulong last = (1UL << level) - 1;
        double length = 1UL << level, cosine = 1, previous = CosPiOver23;
        for (int i = 0; i < Size / 2; i++)
        {
            _nodes[i] = (ulong)Math.Round((1 - cosine) / 2 * last);
            _nodes[Size - 1 - i] = last - _nodes[i];
            (cosine, previous) = ((2 * CosPiOver23 * cosine) - previous, cosine);
        }

        // By symmetry the odd polynomials need no equation, and the two halves share their weights.
        double[][] rows = [.. Enumerable.Range(0, Size / 2).Select(_ => new double[(Size / 2) + 1])];
        for (int i = 0; i < Size / 2; i++)
        {
            double x = ((2.0 * _nodes[i]) - last) / length, value = 1, before = 0;
            for (int m = 0; m < Size; m++)
            {
                rows[m / 2][i] += m % 2 == 0 ? value : 0;
                double beta = m * m * (1 - (m * m / (length * length))) / ((4.0 * m * m) - 1);
                (value, before) = ((2 * x * value) - (4 * beta * before), value);
            }
        }

        rows[0][^1] = length / 2;
        double[] half = Solve(rows);
        _weights = [.. half, .. Enumerable.Reverse(half)];
    }

    /// <summary>The offsets at which <see cref="Sum"/> takes its terms.</summary>
    public static IReadOnlyList<ulong> Nodes(int level) => Of(level)._nodes;

    public static double Sum(Func<ulong, double> term, ulong start, int level)
    {
        PanelRule rule = Of(level);
        double sum = 0;
        for (int i = 0; i < Size; i++)
        {
            sum += rule._weights[i] * term(start + rule._nodes[i]);
        }

        return sum;
    }

    private static PanelRule Of(int level) => Rules[level] ??= new PanelRule(level);

    // Gauss-Jordan elimination with partial pivoting, on rows that end with the right-hand side.
    private static double[] Solve(double[][] rows)
    {
        for (int column = 0; column < rows.Length; column++)
        {
            int pivot = column;
            for (int row = column + 1; row < rows.Length; row++)
            {
                pivot = Math.Abs(rows[row][column]) > Math.Abs(rows[pivot][column]) ? row : pivot;
            }

            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            for (int row = 0; row < rows.Length; row++)
            {
                double factor = row == column ? 0 : rows[row][column] / rows[column][column];
                for (int i = column; i <= rows.Length; i++)
                {
                    rows[row][i] -= factor * rows[column][i];
                }
            }
        }

        return [.. rows.Select((row, i) => row[^1] / row[i])];
    }
}
