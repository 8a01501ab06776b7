namespace DiscreteRv;

/// <summary>Every method for fixed weights. A line here reaches both front ends, the comparison and the shared tests.</summary>
internal static class MethodCatalog
{
    public delegate WeightedSampler Maker(ReadOnlySpan<double> weights, MethodOptions options);

    public static MethodList<Maker> Methods { get; } = new(
        ("alias", null, (weights, _) => new AliasTable(weights)),
        ("alias-urn", Setting.SizeFactor, (weights, options) => new AliasUrn(weights, options.SizeFactor)),
        ("guide", Setting.SizeFactor, (weights, options) => new GuideTable(weights, options.SizeFactor)),
        ("binary", null, (weights, _) => new BinarySearch(weights)),
        ("huffman", null, (weights, _) => new HuffmanTree(weights)),
        ("sequential", null, (weights, _) => new SequentialSearch(weights)),
        ("sorted", null, (weights, _) => new SortedSearch(weights)),
        ("lookup", null, (weights, _) => new LookupTable(weights)),
        ("marsaglia", Setting.Base, (weights, options) => new MarsagliaTable(weights, options.Radix)),
        ("rejection", null, (weights, _) => new RejectionTable(weights)));

    public static string[] Names => Methods.Names;

    /// <summary>Checks <see cref="Setting.Method"/>, <see cref="Setting.SizeFactor"/> and <see cref="Setting.Base"/> before any input is read. Returns the method's name.</summary>
    public static string Check(Arguments arguments) => Methods.Choose(arguments).Name;

    public static WeightedSampler Create(ReadOnlySpan<double> weights, Arguments arguments)
    {
        (_, MethodOptions options, Maker make) = Methods.Choose(arguments);
        return make(weights, options);
    }
}
