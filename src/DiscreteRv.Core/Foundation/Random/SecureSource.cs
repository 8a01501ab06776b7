using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace DiscreteRv;

/// <summary>Words from the operating system's cryptographic generator.</summary>
internal sealed class SecureSource : IRandomSource
{
    public static SecureSource Instance { get; } = new();

    public void Fill(Span<ulong> words) => RandomNumberGenerator.Fill(MemoryMarshal.AsBytes(words));
}
