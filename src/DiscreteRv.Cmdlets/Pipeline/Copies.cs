using System.Runtime.CompilerServices;

namespace DiscreteRv.Cmdlets;

/// <summary>
/// Makes a table, a law or a stream again from what a job, a remote session or Import-Clixml leaves of it: its
/// properties.
/// </summary>
/// <remarks>
/// The module's type file names this converter, so a session that has the module loaded never sees the copy.
/// </remarks>
public sealed class Copies : PSTypeConverter
{
    private const string Deserialized = "Deserialized.";

    // A copy of a stream must go on from call to call, as the stream would.
    private static readonly ConditionalWeakTable<PSObject, object> Revived = [];

    /// <summary>The text that a law is made again from, or null for one that runs a script block.</summary>
    public static string? LawState(PSObject law) => DiscreteRv.LawState.Save((DiscreteDistribution)law.BaseObject);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        destinationType == typeof(Copies) || IsCopyOf(sourceValue, destinationType);

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        try
        {
            return Revive(sourceValue) ?? sourceValue;
        }
        catch (DiscreteRvException error)
        {
            throw new PSInvalidCastException(error.Message, error);
        }
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    internal static bool IsCopyOf(object? item, Type type) =>
        item is PSObject { BaseObject: PSCustomObject } copy && IsCopy(copy) && copy.TypeNames.Contains(Deserialized + type.FullName);

    /// <summary>The object that a copy stands for. Anything else is given back as it is.</summary>
    internal static object? Revive(object? item)
    {
        if (item is not PSObject { BaseObject: PSCustomObject } copy || !IsCopy(copy) || MakerOf(copy) is not Func<PSObject, object> make)
        {
            return item;
        }

        return Revived.GetValue(copy, new(make));
    }

    private static bool IsCopy(PSObject item) =>
        item.TypeNames is [string type, ..] && type.StartsWith(Deserialized + "DiscreteRv.", StringComparison.Ordinal);

    private static Func<PSObject, object>? MakerOf(PSObject copy)
    {
        if (IsCopyOf(copy, typeof(LiveSampler)) || IsCopyOf(copy, typeof(Histogram)))
        {
            throw Refusal.OfInput(
                "this sampler or histogram was serialized, which keeps no weights; "
                + "pass the rows of Measure-Histogram instead");
        }

        if (IsCopyOf(copy, typeof(WeightTable)))
        {
            return Table;
        }

        if (IsCopyOf(copy, typeof(RandomStream)))
        {
            return Stream;
        }

        return IsCopyOf(copy, typeof(DiscreteDistribution)) ? Law : null;
    }

    private static object Needed(PSObject copy, string property, string otherwise) =>
        copy.Properties[property]?.Value
            ?? throw Refusal.OfInput($"this object was serialized, and {otherwise}; make it again here");

    private static DiscreteDistribution Law(PSObject copy) =>
        DiscreteRv.LawState.Restore(Values.Text(Needed(copy, "State", "its law is a script block or was not kept")));

    private static RandomStream Stream(PSObject copy)
    {
        if (copy.Properties[nameof(RandomStream.IsSecure)]?.Value is true)
        {
            return RandomStream.Secure();
        }

        var stream = new RandomStream(SettingValue.Seed(Values.Text(Needed(copy, nameof(RandomStream.Seed), "it has no seed"))));
        stream.Skip(LanguagePrimitives.ConvertTo<ulong>(Needed(copy, nameof(RandomStream.Position), "it has no position")));
        return stream;
    }

    private static WeightTable Table(PSObject copy)
    {
        object[] values = [.. Values.Each(Needed(copy, nameof(WeightTable.Values), "its values were not kept")).Select(value => value ?? "")];
        object?[] weights = [.. Values.Each(Needed(copy, nameof(WeightTable.Weights), "its weights were not kept")).Select(Values.Bare)];
        var seen = new HashSet<string>();
        string Label(string text, int index) => seen.Add(text) ? text : ObjectLabels.Numbered(text, index + 1);
        string[] labels = [.. values.Select(Values.Text).Select(Label)];
        Histogram histogram = weights.All(weight => weight is long)
            ? Histogram.FromCounts(labels, [.. weights.Cast<long>()])
            : Histogram.FromWeights(labels, [.. weights.Select(LanguagePrimitives.ConvertTo<double>)]);
        return new WeightTable(histogram, values, new AliasTable(histogram.Weights));
    }
}
