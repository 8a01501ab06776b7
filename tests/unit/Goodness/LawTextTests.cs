namespace DiscreteRv.Tests;

/// <summary>A distribution as text.</summary>
public class LawTextTests
{
    [Fact]
    public void ItHasTheParametersTheRangeAndTheExtraZeros()
    {
        var poisson = new Poisson(4);
        Assert.Equal("poisson(mean=4)", poisson.ToString());
        Assert.Equal("poisson(mean=4,max=9)", poisson.Between(0, 9).ToString());
        Assert.Equal("poisson(mean=4,min=1,zero-inflation=0.2)", new ZeroInflated(poisson.Between(1, null), 0.2).ToString());
        Assert.Equal("poisson(mean=4,zero-inflation=0.75)", new ZeroInflated(new ZeroInflated(poisson, 0.5), 0.5).ToString());
        Assert.Equal("custom(min=1,max=6)", CustomDistribution.FromMass(k => k, 1, 6).ToString());
    }

    [Fact]
    public void EveryNamedLawStartsWithItsName()
    {
        foreach (LawEntry entry in LawCatalog.All)
        {
            Arguments example = Given.Flags(Flags.Spelling.Apply(entry.Example));
            DiscreteDistribution law = LawCatalog.Create(entry, LawParser.ParseParameters(example));
            Assert.Matches($@"^{entry.Name}\([a-z]+=", law.ToString());
        }
    }
}
