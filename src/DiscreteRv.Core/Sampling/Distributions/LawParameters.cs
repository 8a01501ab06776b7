namespace DiscreteRv;

/// <summary>The values of a named law's parameters, with its range and its zero inflation. Any may be left out.</summary>
/// <remarks>
/// It is immutable. A value's range is checked by the law that takes it. A switch that is on has the value 1.
/// </remarks>
internal sealed class LawParameters
{
    private readonly (Setting Name, Amount Value)[] _values;

    private LawParameters((Setting Name, Amount Value)[] values) => _values = values;

    public static LawParameters None { get; } = new([]);

    public IEnumerable<Setting> Names => _values.Select(pair => pair.Name);

    public double Mean => GivenReal(Setting.Mean);

    public long Trials => GivenSize(Setting.Trials);

    public double Probability => GivenReal(Setting.Probability);

    public double Exponent => GivenReal(Setting.Exponent);

    public double? ZeroInflation => Real(Setting.ZeroInflation);

    public long? Min => Whole(Setting.Min);

    public long? Max => Whole(Setting.Max);

    public LawParameters With(Setting name, Amount value)
    {
        int index = IndexOf(name);
        if (index < 0)
        {
            return new([.. _values, (name, value)]);
        }

        (Setting Name, Amount Value)[] values = [.. _values];
        values[index].Value = value;
        return new(values);
    }

    public LawParameters With(Setting name, double value) => With(name, Amount.Of(value));

    public LawParameters With(Setting name, long value) => With(name, Amount.Of(value));

    public LawParameters WithSwitch(Setting name) => With(name, 1);

    public LawParameters Without(params Setting[] names) => new([.. _values.Where(pair => !names.Contains(pair.Name))]);

    public bool Has(Setting name) => IndexOf(name) >= 0;

    public Amount? Number(Setting name) => Has(name) ? Given(name) : null;

    public double? Real(Setting name) => Number(name)?.Value;

    public long? Whole(Setting name) => Has(name) ? GivenWhole(name) : null;

    public double GivenReal(Setting name) => Given(name).Value;

    public long GivenWhole(Setting name) => SettingValue.Whole(name, Given(name));

    /// <summary>A count, from 0 to 1e18.</summary>
    public long GivenSize(Setting name) => SettingValue.Whole(name, Given(name), 0, Limits.LawSize);

    private static DiscreteRvException Needed(Setting name) => Refusal.OfOption($"{name} is needed");

    private Amount Given(Setting name)
    {
        int index = IndexOf(name);
        return index >= 0 ? _values[index].Value : throw Needed(name);
    }

    private int IndexOf(Setting name)
    {
        for (int index = 0; index < _values.Length; index++)
        {
            if (_values[index].Name.Name == name.Name)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Parameters of which some are overwritten for each draw, so that a draw allocates nothing.</summary>
    internal sealed class Scratch
    {
        private readonly LawParameters _current;

        public Scratch(LawParameters constant, Setting[] varying) => _current =
            new([.. varying.Select(name => (name, Amount.Of(0))), .. constant.Without(varying)._values]);

        /// <summary>The parameters with new values for those that vary. They are valid until the next call.</summary>
        public LawParameters Fill(ReadOnlySpan<Amount> values)
        {
            for (int index = 0; index < values.Length; index++)
            {
                _current._values[index].Value = values[index];
            }

            return _current;
        }
    }
}
