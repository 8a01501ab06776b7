namespace DiscreteRv.Tests;

public class ComparisonTests
{
    [Fact]
    public void EveryMethodGetsFiguresOrAReason()
    {
        MethodTiming[] rows = [.. Comparison.Run(new[] { 1 / 3.0, 0, 1 }, new ComparisonOptions([]), RunContext.Silent)];
        Assert.Equal([.. MethodCatalog.Names, .. DynamicCatalog.Names], rows.Select(row => row.Method));
        Assert.Equal(
            ["lookup", "marsaglia", "alias-enhanced", "mvn", "mvn-tolerant", "marsaglia", "marsaglia-extended"],
            rows.Where(row => row.DrawNs is null).Select(row => row.Method));
        Assert.All(rows, row => Assert.True(row is { DrawNs: null, BuildNs: null } && row.Note.Contains("0.3333333333333333")
            || row is { BuildNs: > 0, DrawNs: > 0, Bytes: > 0, Note: "" } and ({ Kind: "static", UpdateNs: null, Comparisons: > 0 } or { Kind: "dynamic", UpdateNs: > 0 })));
    }

    [Fact]
    public void AnOptionReachesOnlyTheMethodsThatTakeIt() => Assert.Equal(
        [("alias", 4 * 8), ("alias-urn", 64 * 8L)],
        Comparison.Run(new[] { 1.0, 2, 3, 4 }, Options("AliasUrn,alias size-factor=16"), RunContext.Silent).Select(row => (row.Method, row.Bytes!.Value)));

    [Fact]
    public void AMethodThatWouldTakeTooMuchMemoryIsCutShort()
    {
        double[] weights = [.. Enumerable.Range(0, 400_000).Select(i => 200.0 + (i % 7))];
        Assert.StartsWith("cut short", Assert.Single(Comparison.Run(weights, Options("lookup"), RunContext.Silent)).Note);
    }

    [Fact]
    public void AMethodFarPastItsLimitGivesItsRefusal()
    {
        double[] weights = [.. Enumerable.Range(0, 1_000_000).Select(i => 1500.0 + (i % 7))];
        Assert.Contains("the limit is 2^28", Assert.Single(Comparison.Run(weights, Options("lookup"), RunContext.Silent)).Note);
    }

    [Fact]
    public void BadInputIsRefusedBeforeAnyRowIsAskedFor()
    {
        Assert.Throws<DiscreteRvException>(() => Comparison.Run(new[] { 0.0 }, new ComparisonOptions([]), RunContext.Silent));
        Assert.Throws<DiscreteRvException>(() => Options("alias,walker"));
        Assert.Throws<DiscreteRvException>(() => Options("marsaglia base=1"));
    }

    private static ComparisonOptions Options(string text) => MethodParser.ParseComparison(MethodText.Parse(text));
}
