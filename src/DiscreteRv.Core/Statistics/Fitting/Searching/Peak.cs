namespace DiscreteRv;

/// <summary>Finds the top of a function of one number that has one peak, and may be -inf away from it.</summary>
internal static class Peak
{
    /// <summary>The farthest from 0 that the search goes.</summary>
    public const double Reach = 16;

    private const double FirstStep = 1e-4;
    private const double GoldenSection = 0.3819660112501051;
    private const int MostRounds = 100;

    // Near a top the function is flat, so only half the digits of its place can be told.
    private const double RelativeTolerance = 2e-8;

    /// <summary>
    /// Walks uphill from 0 in growing steps, and then closes in. A start that is already right costs three evaluations.
    /// </summary>
    public static double FindNearZero(Func<double, double> function)
    {
        Point middle = At(0);
        Point ahead = At(FirstStep);
        Point behind = At(-FirstStep);
        double rise = middle.Y - behind.Y;
        double fall = middle.Y - ahead.Y;
        if (rise >= 0 && fall >= 0 && rise + fall is > 0 and < FirstStep)
        {
            return Vertex(behind, middle, ahead);
        }

        if (behind.Y > ahead.Y)
        {
            (ahead, behind) = (behind, ahead);
        }

        while (ahead.Y > middle.Y)
        {
            if (Math.Abs(ahead.X) == Reach)
            {
                return ahead.X;
            }

            double growth = Math.Abs(ahead.X) < 0.1 ? 10 : 2;
            behind = middle;
            middle = ahead;
            ahead = At(Math.Clamp(ahead.X * growth, -Reach, Reach));
        }

        return CloseIn(function, middle, behind, ahead);

        Point At(double x) => new(x, function(x));
    }

    // Brent (1973): a parabola through the best three points while its steps keep shrinking, and golden sections otherwise.
    private static double CloseIn(Func<double, double> function, Point best, Point second, Point third)
    {
        double low = Math.Min(second.X, third.X);
        double high = Math.Max(second.X, third.X);
        double tolerance = (high - low) * RelativeTolerance;
        double lastStep = high - low;
        double stepBeforeLast = lastStep;
        for (int round = 0; round < MostRounds && high - low > 4 * tolerance; round++)
        {
            double step = Vertex(second, best, third) - best.X;
            double room = high - best.X > best.X - low ? high - best.X : low - best.X;
            bool isTrusted = Math.Abs(step) < stepBeforeLast / 2 && best.X + step > low && best.X + step < high;
            if (!isTrusted)
            {
                step = GoldenSection * room;
            }
            else if (Math.Abs(step) < tolerance)
            {
                step = Math.CopySign(tolerance, room);
            }

            stepBeforeLast = isTrusted ? lastStep : Math.Abs(room);
            lastStep = Math.Abs(step);

            var tried = new Point(best.X + step, function(best.X + step));
            if (tried.Y > best.Y)
            {
                (low, high) = step > 0 ? (best.X, high) : (low, best.X);
                (best, second, third) = (tried, best, second);
                continue;
            }

            (low, high) = step > 0 ? (low, tried.X) : (tried.X, high);
            if (tried.Y > second.Y)
            {
                (second, third) = (tried, second);
            }
            else if (tried.Y > third.Y)
            {
                third = tried;
            }
        }

        return best.X;
    }

    private static double Vertex(Point a, Point b, Point c)
    {
        double left = (b.X - a.X) * (b.Y - c.Y);
        double right = (b.X - c.X) * (b.Y - a.Y);
        return b.X - ((((b.X - a.X) * left) - ((b.X - c.X) * right)) / (2 * (left - right)));
    }

    private readonly record struct Point(double X, double Y);
}
