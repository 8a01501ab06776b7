namespace DiscreteRv;

/// <summary>
/// Every method for fixed weights. A line here reaches both front ends, the comparison and the shared tests.
/// </summary>
internal static class MethodCatalog
{
    public delegate WeightedSampler Maker(ReadOnlySpan<double> weights, MethodTuning tuning);

    public static MethodList<Maker> Methods { get; } = new(
        ("alias", null, (weights, _) => new AliasTable(weights)),
        ("alias-urn", Setting.SizeFactor, (weights, tuning) => new AliasUrn(weights, tuning.SizeFactor)),
        ("guide", Setting.SizeFactor, (weights, tuning) => new GuideTable(weights, tuning.SizeFactor)),
        ("binary", null, (weights, _) => new BinarySearch(weights)),
        ("huffman", null, (weights, _) => new HuffmanTree(weights)),
        ("sequential", null, (weights, _) => new SequentialSearch(weights)),
        ("sorted", null, (weights, _) => new SortedSearch(weights)),
        ("lookup", null, (weights, _) => new LookupTable(weights)),
        ("marsaglia", Setting.Base, (weights, tuning) => new MarsagliaTable(weights, tuning.Radix)),
        ("rejection", null, (weights, _) => new RejectionTable(weights)));

    public static string[] Names => Methods.Names;

    public static WeightedSampler Create(ReadOnlySpan<double> weights, MethodChoice method) =>
        Methods.MakerOf(method)(weights, method.Tuning);
}
