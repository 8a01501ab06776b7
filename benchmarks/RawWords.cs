using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace DiscreteRv.Benchmarks;

/// <summary>Writes raw words to a pipe, for a battery of tests such as dieharder.</summary>
internal static class RawWords
{
    /// <summary>Writes a word from each of the seeds 0, 1, 2 and so on in turn, until the pipe is closed.</summary>
    public static void Write(int seeds)
    {
        RandomStream[] streams = [.. Enumerable.Range(0, seeds).Select(seed => new RandomStream((ulong)seed))];
        ulong[] words = new ulong[8192 / seeds * seeds];
        using var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        try
        {
            while (true)
            {
                for (int first = 0; first < seeds; first++)
                {
                    for (int i = first; i < words.Length; i += seeds)
                    {
                        words[i] = streams[first].NextUInt64();
                    }
                }

                pipe.Write(MemoryMarshal.AsBytes(words.AsSpan()));
            }
        }
        catch (IOException)
        {
            // The battery has all that it needs.
        }
    }
}
