namespace DiscreteRv.Tests;

public class PortableTests
{
    [Fact]
    public void LogAndExpAgreeWithThePlatform()
    {
        var random = new Random(1);
        for (int i = 0; i < 200_000; i++)
        {
            double x = i % 2 == 0 ? Math.ScaleB(1 + random.NextDouble(), random.Next(-1074, 1023)) : 2 * random.NextDouble();
            double y = i % 2 == 0 ? (random.NextDouble() * 1454) - 745 : random.NextDouble() - 0.5;
            AssertNear(Math.Log(x), Portable.Log(x));
            AssertNear(Math.Exp(y), Portable.Exp(y));
        }
    }

    // Expected values are from Python's math.log1p and math.expm1.
    [Theory]
    [InlineData(1e-300, 1e-300, 1e-300)]
    [InlineData(1e-10, 9.999999999500001e-11, 1.00000000005e-10)]
    [InlineData(-0.5, -0.6931471805599453, -0.3934693402873666)]
    [InlineData(1, 0.6931471805599453, 1.718281828459045)]
    public void SmallArgumentsKeepTheirDigits(double x, double log1p, double expm1)
    {
        AssertNear(log1p, Portable.Log1p(x));
        AssertNear(expm1, Portable.Expm1(x));
    }

    [Fact]
    public void SpecialValuesFollowIeee754()
    {
        Assert.Equal([double.NegativeInfinity, double.NaN, double.PositiveInfinity, 0], new[] { 0, -1, double.PositiveInfinity, 1 }.Select(Portable.Log));
        Assert.Equal([0, double.NaN, double.PositiveInfinity, 1], new[] { double.NegativeInfinity, double.NaN, 710, 0 }.Select(Portable.Exp));
    }

    private static void AssertNear(double expected, double actual) =>
        Assert.True(Math.Abs(BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(actual)) <= 2, $"{actual} should be {expected}");
}
