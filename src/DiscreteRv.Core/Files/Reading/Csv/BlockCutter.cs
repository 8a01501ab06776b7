using System.Runtime.ExceptionServices;

namespace DiscreteRv;

/// <summary>Cuts a stream of text into blocks that end at line breaks.</summary>
/// <remarks>
/// The cuts depend only on the text. One may fall inside a quoted field, which <see cref="CsvBlock.Unfinished"/> mends.
/// </remarks>
internal sealed class BlockCutter(Stream text, int blockLength)
{
    // A CR is the whole of a line break only if no LF comes in so many bytes after it.
    private const int LookAhead = 2;

    private readonly ByteBuffer _carried = new();

    /// <summary>Whether there are no more blocks.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>Why the text could not be read past the last block. The records before it come first.</summary>
    public ExceptionDispatchInfo? Failure { get; private set; }

    /// <summary>Adds the next block to a buffer. Returns whether it ends the text.</summary>
    /// <param name="block">The buffer.</param>
    /// <param name="isFirst">The first block is short, since a header may be all that is wanted.</param>
    public bool Fill(ByteBuffer block, bool isFirst)
    {
        int start = block.Length;
        block.Add(_carried.Span);
        _carried.Length = 0;

        int step = isFirst ? Math.Min(blockLength, ChunkStream.ChunkLength / 2) : blockLength;
        int cut = 0;
        while (cut == 0 && !HasEnded)
        {
            int searched = Math.Max(start, block.Length - LookAhead);
            ReadMore(block, step);
            int found = AfterLastLineBreak(block.Span[searched..]);
            cut = found > 0 ? searched + found : 0;

            // The block's parser refuses a line of this length, so what follows it does not matter.
            HasEnded |= cut == 0 && block.Length - start > Limits.RecordBytes + LookAhead;
        }

        if (HasEnded && Failure is null)
        {
            return true;
        }

        cut = Math.Max(cut, start);
        _carried.Add(block.Span[cut..]);
        block.Length = cut;
        return false;
    }

    private static int AfterLastLineBreak(ReadOnlySpan<byte> text)
    {
        int feed = text.LastIndexOf((byte)'\n');
        return 1 + (feed >= 0 ? feed : text[..Math.Max(text.Length - LookAhead, 0)].LastIndexOf((byte)'\r'));
    }

    private void ReadMore(ByteBuffer block, int count)
    {
        try
        {
            while (count > 0 && !HasEnded)
            {
                int read = text.Read(block.Room(count)[..count]);
                block.Length += read;
                count -= read;
                HasEnded = read == 0;
            }
        }
        catch (DiscreteRvException error)
        {
            Failure = ExceptionDispatchInfo.Capture(error);
            HasEnded = true;
        }
    }
}
