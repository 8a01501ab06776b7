using System.Buffers;
using System.Text;

namespace DiscreteRv;

/// <summary>
/// Writes a label in small letters with its accents apart, so that labels which only look different become equal.
/// </summary>
internal sealed class LabelFolder
{
    private const int LongestCharacter = 4;

    private readonly ArrayBufferWriter<byte> _folded = new();

    /// <summary>The folded label, which is valid until the next call.</summary>
    public ReadOnlySpan<byte> Fold(ReadOnlySpan<byte> label)
    {
        _folded.ResetWrittenCount();
        if (Ascii.ToLower(label, _folded.GetSpan(label.Length), out int done) == OperationStatus.Done)
        {
            _folded.Advance(done);
            return _folded.WrittenSpan;
        }

        while (!label.IsEmpty)
        {
            Rune.DecodeFromUtf8(label, out Rune character, out int length);
            label = label[length..];

            // By way of the capital, the two small forms of Greek's sigma become one.
            Add(Rune.ToLowerInvariant(Rune.ToUpperInvariant(character)));
        }

        return _folded.WrittenSpan;
    }

    private void Add(Rune small)
    {
        if (small.Value == 'ß')
        {
            _folded.Write("ss"u8);
        }
        else if (!small.IsAscii && small.IsBmp && ComposedLetters.TrySplit((char)small.Value, out char letter, out char mark))
        {
            Add(new Rune(letter));
            Add(new Rune(mark));
        }
        else
        {
            _folded.Advance(small.EncodeToUtf8(_folded.GetSpan(LongestCharacter)));
        }
    }
}
