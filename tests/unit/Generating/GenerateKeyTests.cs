using static DiscreteRv.Tests.Generated;

namespace DiscreteRv.Tests;

public sealed class GenerateKeyTests
{
    private const string Keyed = "- --key user --seed 1";

    // From tests/reference/generate.py.
    [Theory]
    [InlineData("arm", 1, "CACDCCCACAACDDCCDCACDDDCCDCCCC")]
    [InlineData("größe", ulong.MaxValue, "CDCCCDDAAACDDCDCCCCCCDAACCCCAC")]
    public void AnotherProgramCanRepeatTheAssignment(string name, ulong seed, string expected) => Assert.Equal(
        expected, string.Concat(Last($"- --key user --seed {seed}", [$"{name}=items(A=2, B=0, C=5, D=3)"], Users(28) + "ada\nSøren\n")));

    [Fact]
    public void AKeyKeepsItsCellsInAnyOrderAndCompany()
    {
        string[] columns = ["a=items(A, B, C)", "b=poisson(mean=50, blank=0.3)", "c=poisson(mean=b)", "d=sum(items(1, 2), times=99)"];
        string[] all = Run(Keyed, columns, Users(50)).Lines;
        Assert.Equal([all[0], all[40], all[3], all[40]], Run(Keyed, columns, "user\n40\n3\n40\n").Lines);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" + 0 * user")]
    public void RaisingTheFirstShareMovesNoOneOutOfIt(string varying)
    {
        bool[] before = new bool[2000];
        foreach (int share in new[] { 0, 1, 5, 6, 50, 99, 100 })
        {
            string draw = $"ring=items(in={share}{varying}, x={(100 - share) / 2}, y={(101 - share) / 2})";
            bool[] isIn = [.. Last(Keyed, [draw], Users(before.Length)).Select(ring => ring == "in")];
            Assert.DoesNotContain((true, false), before.Zip(isIn));
            Frequencies.AssertRate(isIn.Count(member => member), isIn.Length, share / 100.0);
            before = isIn;
        }
    }

    [Fact]
    public void NeighbouringSeedsAreIndependent()
    {
        long[] first = Wholes(Last("- --key user --seed 1", ["arm=items(0, 1)"], Users(4000)));
        long[] second = Wholes(Last("- --key user --seed 2", ["arm=items(0, 1)"], Users(4000)));
        Frequencies.AssertFit(Tally(first.Zip(second, (one, other) => (2 * one) + other), 4), [1, 1, 1, 1]);
    }

    [Fact]
    public void AGeneratedKeyServesTheColumnsAfterIt()
    {
        string[] rows = Run("-n 200 --key user --seed 1", ["user=uniform(min=1, max=5)", "x=uniform(min=1, max=1e9)"]).Lines[1..];
        Assert.Equal(5, rows.Distinct().Count());
    }

    [Fact]
    public void WhatWouldMakeAKeyUnstableIsTold()
    {
        Assert.Contains("without --seed", Run("- --key user", ["a=items(A, B)"], Users(2)).Errors);
        Assert.Contains("line 3: the key is blank", Run(Keyed, ["a=items(A, B)"], "user,age\nada,1\n,2\nbo,3\n").Errors);
        Assert.Empty(Run(Keyed, ["a=items(A, B)"], Users(2)).Errors);
        Run("- --key user --secure", ["a=items(A, B)"], Users(2)).AssertRefused("--secure", "--key");
        Run("- --key usr --seed 1", ["a=items(A, B)"], Users(2)).AssertRefused("--key", "\"usr\"");
    }
}
