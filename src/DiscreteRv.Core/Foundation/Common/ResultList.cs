using System.Collections.ObjectModel;

namespace DiscreteRv;

/// <summary>A list in a result. As text, in a cell of CSV say, it is its items and not the name of its type.</summary>
internal sealed class ResultList<T>(IEnumerable<T> items, Func<T, string>? textOf = null) : ReadOnlyCollection<T>(items.ToArray())
{
    public override string ToString() => string.Join("; ", this.Select(item => textOf?.Invoke(item) ?? item?.ToString()));
}
