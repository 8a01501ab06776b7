namespace DiscreteRv;

/// <summary>Gives every label the spelling of the first one that differs from it only in letter case.</summary>
internal sealed class FirstSpellings
{
    private readonly Table _values = new();
    private readonly List<Table> _groups = [];

    public ReadOnlySpan<byte> OfValue(ReadOnlySpan<byte> value) => _values.FirstOf(value);

    /// <param name="place">Which of the columns of groups it is from.</param>
    /// <param name="part">The field.</param>
    public ReadOnlySpan<byte> OfGroup(int place, ReadOnlySpan<byte> part)
    {
        while (_groups.Count <= place)
        {
            _groups.Add(new Table());
        }

        return _groups[place].FirstOf(part);
    }

    private sealed class Table
    {
        private readonly LabelFolder _folder = new();
        private readonly LabelSet _folded = new();
        private readonly TextList _spellings = new();

        public ReadOnlySpan<byte> FirstOf(ReadOnlySpan<byte> label)
        {
            int index = _folded.Add(_folder.Fold(label));
            if (index == _spellings.Count)
            {
                _spellings.Add(label);
            }

            return _spellings[index];
        }
    }
}
