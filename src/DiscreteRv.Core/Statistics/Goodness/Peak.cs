namespace DiscreteRv;

/// <summary>Finds the top of a function with one peak, which may be -inf away from it.</summary>
internal static class Peak
{
    /// <summary>The farthest from 0 that the search goes.</summary>
    public const double Reach = 16;

    private const double FirstStep = 1e-4;
    private const double GoldenSection = 0.3819660112501051;

    /// <summary>Walks uphill from 0 in growing steps, and then closes in. A start that is already right costs three evaluations.</summary>
    public static double Near0(Func<double, double> function)
    {
        Point middle = At(0), ahead = At(FirstStep), behind = At(-FirstStep);
        double rise = middle.Y - behind.Y, fall = middle.Y - ahead.Y;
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

            (behind, middle, ahead) = (middle, ahead, At(Math.Clamp(ahead.X * (Math.Abs(ahead.X) < 0.1 ? 10 : 2), -Reach, Reach)));
        }

        return CloseIn(function, middle, behind, ahead);

        Point At(double x) => new(x, function(x));
    }

    // Brent (1973): a parabola through the best three points while its steps keep shrinking, and golden sections otherwise.
    private static double CloseIn(Func<double, double> function, Point best, Point second, Point third)
    {
        double low = Math.Min(second.X, third.X), high = Math.Max(second.X, third.X);
        double tolerance = (high - low) * 2e-8, last = high - low, beforeLast = last;
        for (int round = 0; round < 100 && high - low > 4 * tolerance; round++)
        {
            double step = Vertex(second, best, third) - best.X, room = high - best.X > best.X - low ? high - best.X : low - best.X;
            bool trusted = Math.Abs(step) < beforeLast / 2 && best.X + step > low && best.X + step < high;
            step = !trusted ? GoldenSection * room : Math.Abs(step) < tolerance ? Math.CopySign(tolerance, room) : step;
            (beforeLast, last) = (trusted ? last : Math.Abs(room), Math.Abs(step));

            var tried = new Point(best.X + step, function(best.X + step));
            if (tried.Y > best.Y)
            {
                (low, high) = step > 0 ? (best.X, high) : (low, best.X);
                (best, second, third) = (tried, best, second);
            }
            else
            {
                (low, high) = step > 0 ? (low, tried.X) : (tried.X, high);
                (second, third) = tried.Y > second.Y ? (tried, second) : (second, tried.Y > third.Y ? tried : third);
            }
        }

        return best.X;
    }

    private static double Vertex(Point a, Point b, Point c)
    {
        double left = (b.X - a.X) * (b.Y - c.Y), right = (b.X - c.X) * (b.Y - a.Y);
        return b.X - ((((b.X - a.X) * left) - ((b.X - c.X) * right)) / (2 * (left - right)));
    }

    private readonly record struct Point(double X, double Y);
}
