namespace DiscreteRv.Tests;

public sealed class FormulaTests
{
    [Theory]
    [InlineData("1 + 2*k - 8/4/2", 3, 6)]
    [InlineData("-k^2", 3, -9)]
    [InlineData("2^-k", 3, 0.125)]
    [InlineData("2^k^2", 3, 512)]
    [InlineData("2**K", 3, 8)]
    [InlineData("k!^2", 3, 36)]
    [InlineData("1.5e2 + .5 + 2E-1 + 3.", 0, 153.7)]
    [InlineData("log(e^k) + ln(1) + abs(-2) + sqrt(16)", 3, 9)]
    [InlineData("pi", 0, Math.PI)]
    [InlineData("0^k", 0, 1)]
    [InlineData("0^k", 100, 0)]
    [InlineData("1^k", 100, 1)]
    [InlineData("(-1)^k", 9_007_199_254_740_993, -1)]
    [InlineData("(-2)^k", 100, 1.2676506002282294e30)]
    [InlineData("factorial(k - 0.5)^2", 0, Math.PI)]
    [InlineData("1/factorial(k)", -2, 0)]
    [InlineData("choose(10, k)", 3, 120)]
    [InlineData("choose(10, k)", 11, 0)]
    [InlineData("choose(10, k)", 50, 0)]
    [InlineData("choose(100, k)", 50, 1.0089134454556419e29)]
    [InlineData("choose(-3, k)", 41, -903)]
    [InlineData("choose(0.5, k)", 2, -0.125)]
    [InlineData("choose(0.5, k)", 40, -0.00112566935156845)]
    [InlineData("choose(k + 1.5, k)", 2, 4.375)]
    [InlineData("1000^k / k! * exp(-1000)", 1000, 0.012614611348721499)]
    [InlineData("sqrt(10^k) / 10^(k/2)", 1001, 1)]
    [InlineData("log(k!)", 1_000_000, 12815518.384658169)]
    [InlineData("1/k - 1/(k+1)", 1_000_000_000_000, 9.99999999999e-25)]
    [InlineData("log(k+1) - log(k)", 1_000_000_000_000_000, 9.999999999999995e-16)]
    [InlineData("k^-0.5 - (k+1)^-0.5", 10_000_000_000_000_000, 5e-25)]
    [InlineData("1 - 0.1*k", 10, 0)]
    [InlineData("1 - k/3/7", 21, 0)]
    [InlineData("1/k", 0, double.PositiveInfinity)]
    [InlineData("exp(-1/k)", 0, 0)]
    [InlineData("exp(-exp(k))", 1000, 0)]
    [InlineData("1e99999999999999999999", 0, double.PositiveInfinity)]
    [InlineData("log10(k) + log2(8)", 1000, 6)]
    [InlineData("floor(log10(k))", 1000, 3)]
    [InlineData("floor(log10(k))", 999_999_999_999_999_999, 17)]
    [InlineData("floor(log2(k))", 1L << 29, 29)]
    [InlineData("gamma(k)", 5, 24)]
    [InlineData("gamma(k + 0.5)^2", 0, Math.PI)]
    [InlineData("1/gamma(k)", 0, 0)]
    [InlineData("floor(0.29*k)", 100, 29)]
    [InlineData("floor(k/2)", -3, -2)]
    [InlineData("k - 2*floor(k/2)", 9_007_199_254_740_993, 1)]
    [InlineData("ceil(0.07*k)", 100, 7)]
    [InlineData("round(k/2)", 5, 3)]
    [InlineData("round(k/2)", -5, -3)]
    [InlineData("round(1.005*k, 2)", 1, 1.01)]
    [InlineData("round(k, -2)", 1250, 1300)]
    [InlineData("min(k, 3) + max(1, k, 2)", 5, 8)]
    [InlineData("min(1/k, 7)", 0, 7)]
    public void ArithmeticFollowsTheUsualRules(string formula, long k, double expected) =>
        Laws.AssertClose(expected, Formula.Parse(formula)(k), 1e-13);

    [Theory]
    [InlineData("0/0")]
    [InlineData("log(-1)")]
    [InlineData("min(0/0, k)")]
    [InlineData("max(k, 0/0)")]
    [InlineData("sqrt(-1)")]
    [InlineData("(-8)^0.5")]
    public void WhatIsUndefinedIsNaN(string formula) => Assert.True(double.IsNaN(Formula.Parse(formula)(1)));

    [Theory]
    [InlineData("", "character 1: expected a value but found the end")]
    [InlineData("2k", "character 2: expected an operator")]
    [InlineData("(k", "expected \")\"")]
    [InlineData("k)", "character 2")]
    [InlineData("1.2.3", "expected a number")]
    [InlineData("choose(k)", "expected \",\"")]
    [InlineData("flor(k)", "did you mean floor?")]
    [InlineData("floor(k, 2)", "character 8: expected \")\"")]
    [InlineData("x+1", "found \"x+1\"")]
    [InlineData("k\0+1", "character 2")]
    [InlineData("[Math]::Abs(k)", "a formula has only")]
    [InlineData("k; exit", "a formula has only")]
    public void AnythingElseIsRefusedWithItsPlace(string formula, string message) =>
        Assert.Contains(message, Assert.Throws<DiscreteRvException>(() => Formula.Parse(formula)).InFlags());

    [Fact]
    public void LengthAndNestingHaveLimits()
    {
        string longest = string.Concat(Enumerable.Repeat("+k", Limits.FormulaLength / 2));
        Assert.Equal(5000, Formula.Parse(longest)(1));
        Assert.Equal(1, Formula.Parse(Nested(Limits.FormulaDepth))(1));
        string[] refused = [longest + " ", Nested(Limits.FormulaDepth + 1), new string('-', 9000) + "k", string.Concat(Enumerable.Repeat("k^", 4000)) + "k"];
        Assert.All(refused, formula => Assert.Equal(ErrorKind.LimitExceeded, Assert.Throws<DiscreteRvException>(() => Formula.Parse(formula)).Kind));

        static string Nested(int depth) => new string('(', depth) + "k" + new string(')', depth);
    }
}
