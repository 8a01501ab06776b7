namespace DiscreteRv.Tests;

/// <summary>A pipe that gives a head and then repeats a body for ever, or gives some bytes a few at a time.</summary>
internal sealed class MadeStream(byte[] head, byte[] repeated, int mostAtOnce = int.MaxValue) : MemoryStream
{
    public long Given { get; private set; }

    public override bool CanSeek => false;

    public override int Read(Span<byte> buffer)
    {
        int count = (int)Math.Min(Math.Min(buffer.Length, mostAtOnce), repeated.Length > 0 ? int.MaxValue : head.Length - Given);
        for (int i = 0; i < count; i++, Given++)
        {
            buffer[i] = Given < head.Length ? head[Given] : repeated[(Given - head.Length) % repeated.Length];
        }

        return count;
    }
}
