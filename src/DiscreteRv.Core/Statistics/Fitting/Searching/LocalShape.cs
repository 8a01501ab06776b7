namespace DiscreteRv;

/// <summary>The slope and the curvature of a function of a few numbers at one point, by central differences.</summary>
internal sealed class LocalShape
{
    // The negated second derivatives, which are positive definite at a top.
    private readonly double[][] _bend;

    /// <summary>Evaluates the function 1 + n + n^2 times, for n numbers.</summary>
    public LocalShape(Func<double[], double> function, double[] point, double[] steps)
    {
        int count = point.Length;
        Height = function(point);
        Slope = new double[count];
        _bend = [.. point.Select(_ => new double[count])];

        double[] drops = new double[count];
        for (int i = 0; i < count; i++)
        {
            double ahead = Moved(1, i);
            double behind = Moved(-1, i);
            drops[i] = (2 * Height) - ahead - behind;
            Slope[i] = (ahead - behind) / (2 * steps[i]);
            _bend[i][i] = drops[i] / (steps[i] * steps[i]);
            for (int j = 0; j < i; j++)
            {
                double diagonalDrop = (2 * Height) - Moved(1, i, j) - Moved(-1, i, j);
                _bend[i][j] = (diagonalDrop - drops[i] - drops[j]) / (2 * steps[i] * steps[j]);
                _bend[j][i] = _bend[i][j];
            }
        }

        double Moved(int direction, params int[] axes)
        {
            double[] moved = [.. point];
            foreach (int axis in axes)
            {
                moved[axis] += direction * steps[axis];
            }

            return function(moved);
        }
    }

    public double Height { get; }

    public double[] Slope { get; }

    /// <summary>
    /// Divides a vector by the curvature plus a damping. Null unless the function then bends down in every direction.
    /// </summary>
    /// <remarks>Gaussian elimination, which needs no pivoting on a positive definite matrix.</remarks>
    public double[]? Divide(double[] vector, double damping = 0)
    {
        int count = vector.Length;
        double[][] rows = [.. _bend.Select((row, i) => row.Append(vector[i]).ToArray())];
        for (int i = 0; i < count; i++)
        {
            rows[i][i] += damping;
        }

        for (int pivot = 0; pivot < count; pivot++)
        {
            if (!(rows[pivot][pivot] > 0 && double.IsFinite(rows[pivot][pivot])))
            {
                return null;
            }

            foreach (double[] row in rows.Where((_, i) => i != pivot))
            {
                double factor = row[pivot] / rows[pivot][pivot];
                for (int column = pivot; column <= count; column++)
                {
                    row[column] -= factor * rows[pivot][column];
                }
            }
        }

        return [.. rows.Select((row, i) => row[count] / row[i])];
    }
}
