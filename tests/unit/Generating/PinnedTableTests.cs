namespace DiscreteRv.Tests;

/// <summary>Seeded tables are the same in every release. These reach each way of drawing a cell.</summary>
public sealed class PinnedTableTests
{
    private static readonly string[] Columns =
    [
        "r=items(north, south)",
        "id=row",
        "a=items(A=1, B=3, blank=0.3)",
        "n=poisson(mean=30)",
        "m=binomial(trials=n, probability=0.5)",
        "w=items(x=n, y=m)",
        "d=date(min=2026-01-01, max=2026-12-31)",
        "e=date(min=d, max=d + 9)",
        $"p=file('{Example("sales.csv")}', value=product, by=region, group=r)",
        $"b=file('{Example("losses.csv")}', bins)",
        "s=sum(items(1, 5), times=n)",
        $"t=sum(file('{Example("losses.csv")}', bins), times=1e9)",
        "u=sum(logarithmic(probability=0.9), times=1e6)",
        "v=sum(zipf(exponent=2, max=m + 1), times=n)",
        "g=sum(geometric(probability=0.1), times=1e6)",
    ];

    [Theory]
    [InlineData(
        "",
        "north,1,B,19,8,y,2026-01-23,2026-02-01,sandals,619,59,3016713430151,3909859,33,9992501",
        "south,2,B,27,15,x,2026-06-07,2026-06-09,sandals,4666,91,3017128638399,3905214,55,9994971",
        "south,3,B,27,13,x,2026-08-26,2026-09-01,sandals,1965,75,3016364070807,3905480,42,9994595")]
    [InlineData(
        "--key id",
        "north,1,B,24,14,x,2026-06-06,2026-06-10,sandals,1682,76,3016695742465,3902592,57,10012122",
        "south,2,A,37,20,x,2026-07-18,2026-07-26,hats,654,133,3017326929355,3904969,65,10005537",
        "south,3,,23,12,x,2026-10-15,2026-10-20,hats,1734,71,3017038722760,3909594,70,10009561")]
    public void ASeededTableNeverChanges(string key, params string[] rows) =>
        Assert.Equal(rows, Generated.Run($"-n 3 --seed 42 {key}", Columns).Lines.Skip(1));

    private static string Example(string name) => Repository.File($"examples/{name}");
}
