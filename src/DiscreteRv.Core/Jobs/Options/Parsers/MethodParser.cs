namespace DiscreteRv;

/// <summary>Turns <c>--method</c>, <c>--size-factor</c> and <c>--base</c> into typed options.</summary>
internal static class MethodParser
{
    /// <summary>The method for fixed weights.</summary>
    public static MethodChoice ParseStatic(Arguments arguments) =>
        MethodCatalog.Methods.Choose(arguments.Text(Setting.Method), ParseTuning(arguments));

    /// <summary>The method for weights that change.</summary>
    public static MethodChoice ParseDynamic(Arguments arguments) =>
        DynamicCatalog.Methods.Choose(arguments.Text(Setting.Method), ParseTuning(arguments));

    /// <summary>The methods that <c>compare</c> times.</summary>
    public static ComparisonOptions ParseComparison(Arguments arguments) =>
        new(arguments.List(Setting.Method).Select(name => name.ToString()!), ParseTuning(arguments));

    private static MethodTuning ParseTuning(Arguments arguments) =>
        new(arguments.Real(Setting.SizeFactor), arguments.Number(Setting.Base));
}
