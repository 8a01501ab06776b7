using System.Xml.Linq;

namespace DiscreteRv.Tests;

public class TailTests
{
    [Fact]
    public void ATailCellIsLabelledAmongCellsThatAreTooManyToLabel()
    {
        using var folder = new ScratchFolder();
        string picture = Path.Combine(folder.Root, "fit.svg");
        Cli.Run("test --dist negative-binomial", "", Repository.File("examples/latency.csv"), "--plot", picture).Ok();
        ILookup<string?, string> texts = XElement.Load(picture).Elements().ToLookup(shape => (string?)shape.Attribute("class"), shape => shape.Value);
        Assert.Equal(["0-4", "37+"], texts["tail"].Select(tip => tip.Split(':')[0]));
        Assert.Contains("37+", texts["label"]);
        Assert.DoesNotContain("36", texts["label"]);
    }

    [Fact]
    public void BinsOfOneWidthAreNoTails() =>
        Assert.Equal([false, false, true], Bars.WithTailsMarked([new("0-9", 1), new("10-19", 1), new("20+", 1)]).Select(bar => bar.IsTail));

    [Fact]
    public void TheLastBarOfALawIsLabelledWithAllThatItHolds() =>
        Assert.Equal("1120-1129", Chart.Of(new Poisson(1000), "t").Arrange(40).Items[^1].Label);
}
