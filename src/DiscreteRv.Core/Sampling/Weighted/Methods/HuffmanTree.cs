namespace DiscreteRv;

/// <summary>Searches the binary tree that takes the fewest comparisons on average.</summary>
/// <remarks>
/// Huffman (1952); Devroye (1986), chapter III. Builds in O(K log K), and draws in less than one comparison more than the
/// entropy in bits. It beats <see cref="BinarySearch"/> only when the weights are very uneven.
/// </remarks>
internal sealed class HuffmanTree : WeightedSampler
{
    private readonly Fork[] _forks;
    private readonly int _root;
    private double[]? _probabilities;

    public HuffmanTree(ReadOnlySpan<double> weights)
        : base(weights.Length)
    {
        // Forks are made in order of size, so the lightest subtree is always at the front of the leaves or of the forks.
        WordShare[] leaves = WordShare.Ascending(weights);
        ulong[] forkWords = new ulong[leaves.Length - 1];
        _forks = new Fork[forkWords.Length];
        int nextLeaf = 0, nextFork = 0, made = 0;
        for (; made < _forks.Length; made++)
        {
            (ulong Words, int Node) left = TakeLightest(), right = TakeLightest();
            (_forks[made], forkWords[made]) = (new Fork(left.Words, left.Node, right.Node), left.Words + right.Words);
        }

        _root = TakeLightest().Node;
        Comparisons = forkWords.Sum(WordShare.Chance);

        (ulong Words, int Node) TakeLightest() => nextLeaf < leaves.Length && (nextFork == made || leaves[nextLeaf].Words <= forkWords[nextFork])
            ? (leaves[nextLeaf].Words, ~leaves[nextLeaf++].Index)
            : (forkWords[nextFork], nextFork++);
    }

    internal override double Comparisons { get; }

    internal override long Bytes => Footprint.Of(_forks);

    public override int Sample(RandomStream random)
    {
        ArgumentNullException.ThrowIfNull(random);
        ulong word = random.NextUInt64();
        int node = _root;
        while (node >= 0)
        {
            Fork fork = _forks[node];
            (node, word) = word < fork.LeftWords ? (fork.Left, word) : (fork.Right, word - fork.LeftWords);
        }

        return ~node;
    }

    private protected override double ReadProbability(int index) =>
        (_probabilities ??= Read(_root, 0, new double[Count]))[index];

    // Word counts from 1 to 2^64 make a tree less than 100 deep.
    private double[] Read(int node, ulong words, double[] probabilities)
    {
        if (node < 0)
        {
            probabilities[~node] = WordShare.Chance(words);
            return probabilities;
        }

        Fork fork = _forks[node];
        return Read(fork.Right, words - fork.LeftWords, Read(fork.Left, fork.LeftWords, probabilities));
    }

    // A child is another fork, or the complement of an index.
    private readonly record struct Fork(ulong LeftWords, int Left, int Right);
}
