namespace DiscreteRv.Tool;

/// <summary>Calls an action before each write, so that a progress bar can leave the screen before data reaches it.</summary>
internal sealed class NoticedStream(Stream inner, Action beforeWrite) : SequentialStream(FileAccess.Write)
{
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        beforeWrite();
        inner.Write(buffer);
    }

    public override void Flush() => inner.Flush();
}
