namespace DiscreteRv.Tests;

public class LiveSamplerTests
{
    [Fact]
    public void ValuesAreListedInOrderOfArrival()
    {
        var sampler = new LiveSampler(Histogram.FromWeights(["a", "b", "c"], [1, 0, 3]));
        sampler.Remove("a");
        sampler.Add("d", 2.5);
        sampler.Add("c", -1);
        Assert.Equal([new("b", 0), new("c", 2), new ValueWeight("d", 2.5)], sampler.GetWeights());
        Assert.Equal([0, 2, 2.5], sampler.ToHistogram().Weights.ToArray());
        Assert.Equal((3, 2, 4.5, "buckets"), (sampler.Count, sampler.PositiveCount, sampler.Total, sampler.Method));
    }

    [Fact]
    public void RemovedValuesGiveTheirRoomToNewOnes()
    {
        var sampler = new LiveSampler();
        var random = new RandomStream(1);
        HashSet<string> held = [];
        for (int i = 0; i < 5000; i++)
        {
            sampler.Set($"v{i}", 1 + (i % 7));
            held.Add($"v{i}");
            Assert.True(i < 9 || held.Remove(sampler.Take(random)));
        }

        Assert.Equal(10, sampler.Indexed.Count);
        Assert.Equal(held.Order(), sampler.GetWeights().Select(row => row.Value).Order());
    }

    [Fact]
    public void ARefusalNamesTheValueAndLeavesNoTraceOfIt()
    {
        var sampler = new LiveSampler(method: "mvn");
        Assert.StartsWith("value \"x\": 0.5 does not suit", Assert.Throws<DiscreteRvException>(() => sampler.Set("x", 0.5)).InFlags());
        Assert.Equal(ErrorKind.NotFound, Assert.Throws<DiscreteRvException>(() => sampler.Add("x", -1)).Kind);
        Assert.Equal(ErrorKind.NotFound, Assert.Throws<DiscreteRvException>(() => sampler.Remove("x")).Kind);
        Assert.Equal((0, 0), (sampler.Count, sampler.Indexed.Count));
        Assert.StartsWith("value \"y\": 0.5", Assert.Throws<DiscreteRvException>(() => new LiveSampler(Histogram.FromWeights(["y"], [0.5]), "mvn")).InFlags());
    }
}
