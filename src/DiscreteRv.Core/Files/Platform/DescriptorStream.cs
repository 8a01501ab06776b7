namespace DiscreteRv;

/// <summary>A descriptor that the process inherited, such as its standard output. It is left open.</summary>
/// <remarks>
/// .NET's console streams hide a closed pipe. A FileStream fails on a non-blocking pipe, and keeps an offset of its own
/// in a file that the shell may share with other commands.
/// </remarks>
internal sealed class DescriptorStream(int descriptor, FileAccess access) : SequentialStream(access)
{
    // The number of a descriptor that the shell closed may since have been given to a file of the runtime's.
    private readonly bool _isInherited = Posix.IsInherited(descriptor);

    public bool IsStandardOutput => descriptor == 1;

    private int Descriptor => _isInherited ? descriptor : throw new IOException("it is not open");

    public override int Read(Span<byte> buffer) => Posix.Read(Descriptor, buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => Posix.Write(Descriptor, buffer);
}
