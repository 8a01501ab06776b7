namespace DiscreteRv;

/// <summary>Chooses a sampler by weight, and draws from it: the composition method (Devroye III.5.2).</summary>
public sealed class Mixture : DiscreteSampler
{
    private readonly AliasTable _choice;
    private readonly DiscreteSampler[] _parts;

    /// <summary>Builds the mixture.</summary>
    /// <param name="weights">A weight for each part. They need not sum to 1.</param>
    /// <param name="parts">The samplers.</param>
    public Mixture(ReadOnlySpan<double> weights, IEnumerable<DiscreteSampler> parts)
    {
        (_choice, _parts) = (new AliasTable(weights), [.. parts]);
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, _parts.Length);
    }

    /// <inheritdoc/>
    public override long Sample(RandomStream random) => _parts[_choice.Sample(random)].Sample(random.Side());
}
