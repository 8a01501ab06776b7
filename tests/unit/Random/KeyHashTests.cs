using System.Text;

namespace DiscreteRv.Tests;

public class KeyHashTests
{
    private const uint Prime32 = 2654435761;
    private const ulong Prime64 = 11400714785074694797;

    // The vectors of xxHash's own sanity check, on the first bytes of its test buffer.
    [Theory]
    [InlineData(0, 0, 0xEF46DB3751D8E999)]
    [InlineData(0, Prime32, 0xAC75FDA2929B17EF)]
    [InlineData(1, 0, 0xE934A84ADB052768)]
    [InlineData(1, Prime32, 0x5014607643A9B4C3)]
    [InlineData(4, 0, 0x9136A0DCA57457EE)]
    [InlineData(14, 0, 0x8282DCC4994E35C8)]
    [InlineData(14, Prime32, 0xC3BD6BF63DEB6DF0)]
    [InlineData(222, 0, 0xB641AE8CB691C174)]
    [InlineData(222, Prime32, 0x20CB8AB7AE10C14A)]
    public void GivesThePublishedVectors(int length, ulong seed, ulong expected)
    {
        byte[] buffer = new byte[length];
        ulong state = Prime32;
        for (int i = 0; i < length; i++)
        {
            buffer[i] = (byte)(state >> 56);
            state *= Prime64;
        }

        Assert.Equal(expected, KeyHash.Of(seed, buffer));
    }

    // From libxxhash 0.8.1.
    [Fact]
    public void TakesAllOfALargeSeed() => Assert.Equal(0xF05AB6B40BA31D70UL, KeyHash.Of(ulong.MaxValue, Encoding.UTF8.GetBytes("Zoë")));
}
