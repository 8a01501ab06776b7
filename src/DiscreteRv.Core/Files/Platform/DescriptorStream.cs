namespace DiscreteRv;

/// <summary>A descriptor that the process inherited, such as its standard output. It is left open.</summary>
/// <remarks>
/// .NET's console streams hide a closed pipe. A FileStream fails on a non-blocking pipe, and keeps an offset of its own
/// in a file that the shell may share with other commands.
/// </remarks>
internal sealed class DescriptorStream(int descriptor, FileAccess access) : SequentialStream(access)
{
    public override int Read(Span<byte> buffer) => Posix.Read(descriptor, buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => Posix.Write(descriptor, buffer);
}
