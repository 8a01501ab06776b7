using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace DiscreteRv;

/// <summary>A stream of uniform 64-bit words. It is not thread-safe: give each thread its own.</summary>
/// <remarks>
/// A seeded stream is a pure function of the seed and the position, built on xoshiro256++. Every draw from a sampler
/// takes exactly one position; a draw that needs more words gets them from a side generator that belongs to its
/// position. So one at a time, in bulk, on many threads or in shards, the draws are the same, in every release.
/// </remarks>
[SuppressMessage("Naming", "CA1711", Justification = "A stream is the field's word for this.")]
public sealed class RandomStream
{
    // Families 0 and 1 are the lanes and the side generators, and 2 divides counts among shards.
    private const ulong SubstreamFamily = 3;
    private const string StatePrefix = "discreterv-stream-1";
    private const double Ulp = 1.0 / (1L << 53);

    private readonly ulong[] _buffer;
    private readonly IRandomSource? _source;
    private readonly GeneratorFamily _lanes;
    private readonly GeneratorFamily _sides;
    private readonly bool _isSide;
    private RandomStream? _side;
    private Xoshiro _sideGenerator;
    private ulong _single;
    private ulong _bufferStart;
    private int _next;
    private int _end;

    /// <summary>Starts a stream from a seed chosen at random, which <see cref="Seed"/> gives.</summary>
    public RandomStream()
        : this(FreshSeed())
    {
    }

    /// <summary>Starts a repeatable stream.</summary>
    /// <param name="seed">Any value, 0 included.</param>
    public RandomStream(ulong seed)
    {
        Seed = seed;
        _lanes = new GeneratorFamily(seed, 0);
        _sides = new GeneratorFamily(seed, 1);
        _buffer = GC.AllocateUninitializedArray<ulong>(BlockKernels.Words);
    }

    /// <summary>Takes words from another generator. Such a stream cannot be saved, skipped or split over threads.</summary>
    /// <param name="source">Asked for 1,024 words at a time.</param>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public RandomStream(IRandomSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        _source = source;
        _buffer = new ulong[BlockKernels.Words];
    }

    private RandomStream(bool isSide) => (_isSide, _buffer) = (isSide, []);

    /// <summary>The seed, or null when the words come from another source.</summary>
    public ulong? Seed { get; }

    /// <summary>How many words have been taken or skipped.</summary>
    public ulong Position => _bufferStart + (ulong)_next;

    /// <summary>Whether the words come from the operating system's cryptographic generator.</summary>
    public bool IsSecure => _source is SecureSource;

    /// <summary>
    /// Starts a stream that cannot be predicted or repeated, on the operating system's cryptographic generator.
    /// </summary>
    /// <returns>The stream.</returns>
    public static RandomStream Secure() => new(SecureSource.Instance) { _side = new RandomStream(SecureSource.Instance) };

    /// <summary>Continues a stream from where it was saved.</summary>
    /// <param name="state">Text from <see cref="SaveState"/>, of this release or an earlier one.</param>
    /// <returns>The stream.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="state"/> is null.</exception>
    /// <exception cref="DiscreteRvException">The text is not a saved stream.</exception>
    public static RandomStream Restore(string state)
    {
        ArgumentNullException.ThrowIfNull(state);
        if (state.Trim().Split(':') is [StatePrefix, string seedText, string positionText]
            && ulong.TryParse(seedText, NumberStyles.None, CultureInfo.InvariantCulture, out ulong seed)
            && ulong.TryParse(positionText, NumberStyles.None, CultureInfo.InvariantCulture, out ulong position))
        {
            return new RandomStream(seed) { _bufferStart = position };
        }

        throw new DiscreteRvException(
            ErrorKind.InvalidOption, $"{Show.Quoted(state)} is not a saved stream, which looks like {StatePrefix}:SEED:POSITION");
    }

    /// <summary>The seed and the position as one line of text, for <see cref="Restore"/>.</summary>
    /// <returns>The state.</returns>
    /// <exception cref="DiscreteRvException">The stream has no seed.</exception>
    public string SaveState() =>
        string.Create(CultureInfo.InvariantCulture, $"{StatePrefix}:{RequireSeed("saved")}:{Position}");

    /// <summary>Starts an independent stream for one of several workers. It is safe to call from any thread.</summary>
    /// <param name="number">Which one. The new stream depends only on this and on the seed, and not on the position.</param>
    /// <returns>The stream, which is secure if this one is.</returns>
    /// <exception cref="DiscreteRvException">The words come from a source of the caller's.</exception>
    public RandomStream Substream(long number) =>
        IsSecure
            ? Secure()
            : new RandomStream(new GeneratorFamily(RequireSeed("divided"), SubstreamFamily).Start((ulong)number).Next());

    /// <summary>Passes over some draws in constant time.</summary>
    /// <param name="draws">How many.</param>
    /// <exception cref="DiscreteRvException">The stream has no seed.</exception>
    public void Skip(ulong draws) => MoveTo(Position + draws);

    /// <summary>The next word.</summary>
    /// <returns>A uniform 64-bit integer.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextUInt64() => _next < _end ? _buffer[_next++] : _isSide ? _sideGenerator.Next() : RefillAndTake();

    /// <summary>An integer below a bound, with no bias (Lemire, 2019).</summary>
    /// <param name="bound">At least 1.</param>
    /// <returns>A uniform integer from 0 to <paramref name="bound"/> - 1.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="bound"/> is 0.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextUInt64(ulong bound)
    {
        ulong word = NextUInt64(), low = word * bound;
        return low >= bound && bound != 0 ? Math.BigMul(word, bound, out _) : Redraw(word, bound, Position - 1);
    }

    /// <summary>A multiple of 2^-53.</summary>
    /// <returns>A uniform number that is at least 0 and below 1.</returns>
    public double NextDouble() => (long)(NextUInt64() >> 11) * Ulp;

    /// <summary>Takes many words at once.</summary>
    /// <param name="words">Where the words go.</param>
    public void Fill(Span<ulong> words)
    {
        if (_isSide)
        {
            _sideGenerator.Fill(words);
            return;
        }

        while (!words.IsEmpty)
        {
            ReadOnlySpan<ulong> taken = Take(words.Length);
            taken.CopyTo(words);
            words = words[taken.Length..];
        }
    }

    /// <summary>A word as a uniform number strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double ToOpenUnit(ulong word) => (long)((word >> 11) | 1) * Ulp;

    /// <summary>
    /// Takes from 1 to <paramref name="most"/> words without copying them. They are valid until the next word is taken.
    /// </summary>
    /// <remarks>
    /// A loop that needs more words for one of them calls <see cref="SideAt"/>, whose words leave them valid.
    /// </remarks>
    internal ReadOnlySpan<ulong> Take(int most)
    {
        if (Seed is null && _side is null)
        {
            _single = NextUInt64();
            return new ReadOnlySpan<ulong>(ref _single);
        }

        if (_next == _end)
        {
            Refill();
        }

        int count = Math.Min(most, _end - _next);
        _next += count;
        return _buffer.AsSpan(_next - count, count);
    }

    /// <summary>The next words, as far as they are made already, without taking them. There may be none.</summary>
    internal ReadOnlySpan<ulong> Peek() => _buffer.AsSpan(_next, _end - _next);

    /// <summary>Takes the first words of those that <see cref="Peek"/> gave.</summary>
    internal void Advance(int words) => _next += words;

    /// <summary>As many further words as the draw at a position needs. Valid until the next call on this stream.</summary>
    /// <remarks>
    /// A side stream is its own side stream, so samplers nest freely. So is a stream on a user's source, which hands out
    /// one word at a time to keep them in order.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RandomStream SideAt(ulong position)
    {
        if (Seed is null)
        {
            return _side ?? this;
        }

        RandomStream side = _side ??= new RandomStream(isSide: true);
        side._sideGenerator = _sides.Start(position);
        return side;
    }

    /// <summary>The side stream of the word that was taken last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RandomStream Side() => SideAt(Position - 1);

    /// <summary>
    /// Spends one position on a draw that takes all of its words from the side stream, such as a replicate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RandomStream NextSide()
    {
        if (Seed is null)
        {
            return this;
        }

        if (_next < _end)
        {
            _next++;
        }
        else
        {
            _bufferStart++;
        }

        return Side();
    }

    /// <summary>Whether <see cref="Fork"/> works, and so whether threads can share the job.</summary>
    internal bool CanFork => Seed is not null || IsSecure;

    /// <summary>A stream for another thread, which <see cref="Follow"/> then places.</summary>
    internal RandomStream Fork() => IsSecure ? Secure() : new RandomStream(RequireSeed("split over threads"));

    /// <summary>Moves to a position. A secure stream has no positions to keep to, and stays as it is.</summary>
    internal void Follow(ulong position)
    {
        if (!IsSecure)
        {
            MoveTo(position);
        }
    }

    /// <summary>Goes back to a position, to take its words again. A stream with no seed just goes on.</summary>
    internal void ReturnTo(ulong position)
    {
        if (Seed is not null)
        {
            MoveTo(position);
        }
    }

    /// <summary>The slow path of a bounded integer whose word, taken at a position, may be in the biased zone.</summary>
    internal ulong Redraw(ulong word, ulong bound, ulong position)
    {
        ArgumentOutOfRangeException.ThrowIfZero(bound);
        ulong biased = (0 - bound) % bound;
        RandomStream? side = null;

        // A source that is stuck on one word must not hang the loop. A fair one gets this far with probability below 2^-128.
        for (int round = 0; word * bound < biased && round < 128; round++)
        {
            word = (side ??= SideAt(position)).NextUInt64();
        }

        return Math.BigMul(word, bound, out _);
    }

    // The runtime seeds Random.Shared from the operating system, without loading a cryptographic library.
    private static ulong FreshSeed() => ((ulong)Random.Shared.NextInt64() << 1) ^ (ulong)Random.Shared.NextInt64();

    private ulong RequireSeed(string what) =>
        Seed
            ?? throw new DiscreteRvException(ErrorKind.InvalidOption, $"only a seeded stream can be {what}; use {Setting.Seed}");

    private void MoveTo(ulong position)
    {
        RequireSeed("moved");
        (_bufferStart, _next, _end) = (position, 0, 0);
    }

    private ulong RefillAndTake()
    {
        Refill();
        return _buffer[_next++];
    }

    private void Refill()
    {
        (ulong block, ulong offset) = Math.DivRem(Position, BlockKernels.Words);
        if (_source is null)
        {
            BlockKernels.Fill(Kernels.Active, _lanes, block, _buffer);
        }
        else
        {
            _source.Fill(_buffer);
        }

        (_bufferStart, _next, _end) = (block * BlockKernels.Words, (int)offset, BlockKernels.Words);
    }
}
