using System.Diagnostics.CodeAnalysis;

namespace DiscreteRv;

/// <summary>Draws named values whose weights change between draws. Threads may share it.</summary>
/// <remarks>
/// A refused update changes nothing. Memory follows the most values held at once, not all that were ever set.
/// </remarks>
public sealed class LiveSampler
{
    private readonly object _gate = new();
    private readonly Dictionary<string, int> _indexes = [];
    private readonly List<(string Value, long Arrival)> _slots = [];
    private readonly Stack<int> _freed = [];
    private long _arrivals;

    /// <summary>Starts a sampler.</summary>
    /// <param name="initial">The first values and weights, or null for none.</param>
    /// <param name="method">One of <see cref="DynamicSampler.Methods"/>.</param>
    /// <param name="radix">The base of <c>marsaglia</c> and <c>marsaglia-extended</c>; 10 by default.</param>
    /// <exception cref="ArgumentNullException"><paramref name="method"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The method is unknown, or a weight or the radix does not suit it.</exception>
    public LiveSampler(Histogram? initial = null, string method = "buckets", int? radix = null)
        : this(initial, DynamicCatalog.Choose(method, radix))
    {
    }

    /// <summary>Starts a sampler by a method.</summary>
    /// <param name="initial">The first values and weights, or null for none.</param>
    /// <param name="method">The method.</param>
    /// <param name="radix">The base of <c>Marsaglia</c> and <c>MarsagliaExtended</c>; 10 by default.</param>
    /// <exception cref="DiscreteRvException">The method is unknown, or a weight or the radix does not suit it.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The method is required here, so no call is ambiguous.")]
    public LiveSampler(Histogram? initial, DynamicMethod method, int? radix = null)
        : this(initial, method.ToString(), radix)
    {
    }

    internal LiveSampler(Histogram? initial, MethodChoice method)
    {
        initial ??= Histogram.FromObservations([]);
        Indexed = DynamicCatalog.Create(initial.Weights, method, index => Place(initial.Value(index)));
        for (int index = 0; index < initial.Count; index++)
        {
            _slots.Add((initial.Value(index), _arrivals++));
            _indexes[_slots[index].Value] = index;
        }
    }

    /// <summary>The name of the method.</summary>
    public string Method => Indexed.Method;

    /// <summary>The number of values, those with a weight of 0 included.</summary>
    public int Count
    {
        get
        {
            lock (_gate)
            {
                return _indexes.Count;
            }
        }
    }

    /// <summary>The number of values that can be drawn.</summary>
    public int PositiveCount
    {
        get
        {
            lock (_gate)
            {
                return Indexed.PositiveCount;
            }
        }
    }

    /// <summary>The sum of the weights.</summary>
    public double Total
    {
        get
        {
            lock (_gate)
            {
                return Indexed.Total;
            }
        }
    }

    internal DynamicSampler Indexed { get; }

    /// <summary>Whether a value has been set and not removed.</summary>
    /// <param name="value">The value.</param>
    /// <returns>True when it is held, even with a weight of 0.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="value"/> is null.</exception>
    public bool Contains(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        lock (_gate)
        {
            return _indexes.ContainsKey(value);
        }
    }

    /// <summary>The weight of a value.</summary>
    /// <param name="value">The value.</param>
    /// <returns>Its weight, or 0 when it is not held.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="value"/> is null.</exception>
    public double GetWeight(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        lock (_gate)
        {
            return _indexes.TryGetValue(value, out int index) ? Indexed.Weights[index] : 0;
        }
    }

    /// <summary>The current weights, in the order in which the values arrived.</summary>
    /// <returns>A copy, which later updates leave alone.</returns>
    public IReadOnlyList<ValueWeight> GetWeights()
    {
        lock (_gate)
        {
            return _indexes.OrderBy(pair => _slots[pair.Value].Arrival)
                .Select(pair => new ValueWeight(pair.Key, Indexed.Weights[pair.Value]))
                .ToArray();
        }
    }

    /// <summary>The current weights as a histogram, in the order in which the values arrived.</summary>
    /// <returns>A copy, which later updates leave alone.</returns>
    public Histogram ToHistogram()
    {
        IReadOnlyList<ValueWeight> rows = GetWeights();
        return Histogram.FromWeights([.. rows.Select(row => row.Value)], [.. rows.Select(row => row.Weight)]);
    }

    /// <summary>Gives a weight to a value, which may be new.</summary>
    /// <param name="value">The value.</param>
    /// <param name="weight">A finite number, 0 or more.</param>
    /// <exception cref="ArgumentNullException"><paramref name="value"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The weight is negative, not finite, or does not suit the method.</exception>
    public void Set(string value, double weight)
    {
        ArgumentNullException.ThrowIfNull(value);
        lock (_gate)
        {
            bool isHeld = _indexes.TryGetValue(value, out int index);
            if (Indexed.Fault(isHeld ? Indexed.Weights[index] : 0, weight) is string fault)
            {
                throw DynamicSampler.Refusal(Place(value), weight, fault);
            }

            Indexed.Set(isHeld ? index : Admit(value), weight);
        }
    }

    /// <summary>Adds to the weight of a value. A new value starts from 0.</summary>
    /// <param name="value">The value.</param>
    /// <param name="delta">The change, which may be negative as long as the weight stays 0 or more.</param>
    /// <exception cref="ArgumentNullException"><paramref name="value"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The weight is negative, not finite, or does not suit the method.</exception>
    public void Add(string value, double delta)
    {
        ArgumentNullException.ThrowIfNull(value);
        lock (_gate)
        {
            if (delta < 0 && !Contains(value))
            {
                throw Unknown(value);
            }

            double before = GetWeight(value);
            if (Indexed.Fault(before, before + delta) is string fault)
            {
                string place = $"{Place(value)}, adding {Show.Number(delta)} to {Show.Number(before)}";
                throw DynamicSampler.Refusal(place, before + delta, fault);
            }

            Set(value, before + delta);
        }
    }

    /// <summary>Forgets a value.</summary>
    /// <param name="value">A value that is held.</param>
    /// <exception cref="ArgumentNullException"><paramref name="value"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The value is not held.</exception>
    public void Remove(string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        lock (_gate)
        {
            if (!_indexes.Remove(value, out int index))
            {
                throw Unknown(value);
            }

            Indexed.Remove(index);
            _slots[index] = default;
            _freed.Push(index);
        }
    }

    /// <summary>Draws one value, and moves the stream on by one position.</summary>
    /// <param name="random">The stream.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">No weight is positive.</exception>
    public string Draw(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);

        // Threads may share the stream with other samplers too. Its lock is always taken first.
        lock (random)
        {
            lock (_gate)
            {
                return _slots[Indexed.Sample(random)].Value;
            }
        }
    }

    /// <summary>Draws one value and removes it.</summary>
    /// <param name="random">The stream.</param>
    /// <returns>The value.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="random"/> is null.</exception>
    /// <exception cref="DiscreteRvException">No weight is positive.</exception>
    public string Take(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        lock (random)
        {
            lock (_gate)
            {
                string value = Draw(random);
                Remove(value);
                return value;
            }
        }
    }

    /// <summary>Refuses, before anything is taken, to take more values than can be drawn.</summary>
    internal void CheckTake(long count)
    {
        if (count > PositiveCount && PositiveCount > 0)
        {
            throw new DiscreteRvException(
                ErrorKind.NothingToDraw,
                $"cannot take {Show.Many(count, "value")}, because only {Show.Grouped(PositiveCount)} can be drawn; "
                + "ask for fewer");
        }
    }

    private static string Place(string value) => $"value {Show.Quoted(value)}";

    private static DiscreteRvException Unknown(string value) =>
        new(ErrorKind.NotFound, $"there is no {Place(value)}; check its spelling, or set it first");

    private int Admit(string value)
    {
        if (!_freed.TryPop(out int index))
        {
            index = Indexed.Append(0);
            _slots.Add(default);
        }

        (_slots[index], _indexes[value]) = ((value, _arrivals++), index);
        return index;
    }
}
