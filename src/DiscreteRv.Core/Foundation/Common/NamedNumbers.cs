using System.Collections.ObjectModel;

namespace DiscreteRv;

/// <summary>
/// Numbers by name, in any letter case. As text, in a cell of CSV say, they are like <c>trials=10; probability=0.3</c>.
/// </summary>
internal sealed class NamedNumbers(IEnumerable<KeyValuePair<string, double>> numbers)
    : ReadOnlyDictionary<string, double>(new Dictionary<string, double>(numbers, StringComparer.OrdinalIgnoreCase))
{
    public override string ToString() => string.Join("; ", this.Select(pair => $"{pair.Key}={Show.Number(pair.Value)}"));
}
