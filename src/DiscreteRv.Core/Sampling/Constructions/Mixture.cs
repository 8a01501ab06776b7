namespace DiscreteRv;

/// <summary>Chooses a sampler by weight, and draws from it: the composition method (Devroye III.5.2).</summary>
public sealed class Mixture : DiscreteSampler
{
    private readonly AliasTable _choice;
    private readonly DiscreteSampler[] _parts;

    /// <summary>Builds the mixture.</summary>
    /// <param name="weights">A weight for each part. They need not sum to 1.</param>
    /// <param name="parts">The samplers.</param>
    /// <exception cref="ArgumentNullException"><paramref name="parts"/> or one of them is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The weights and the parts differ in number.</exception>
    /// <exception cref="DiscreteRvException">A weight is negative or not finite, or none is positive.</exception>
    public Mixture(ReadOnlySpan<double> weights, IEnumerable<DiscreteSampler> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        _choice = new AliasTable(weights);
        _parts = [.. parts.Select(part => part ?? throw new ArgumentNullException(nameof(parts), "A part is null."))];
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, _parts.Length, nameof(weights));
    }

    /// <inheritdoc/>
    public override long Sample(RandomStream random) => _parts[_choice.Sample(random)].Sample(random.Side());
}
