using System.Security.Cryptography;
using System.Text;

namespace DiscreteRv.Tests;

/// <summary>Whole commands, whose seeded output and fields must never change.</summary>
public class PinnedOutputTests
{
    [Theory]
    [InlineData("sample latency.csv -n 5000 --seed 42", "7e82fa3671f59f48")]
    [InlineData("sample loot.csv -n 1e15 --counts --seed 42", "29f1fb3e48dcf439")]
    [InlineData("sample loot.csv -n 1e9 --counts --shard 2/3 --seed 42", "82c404c1c95b325a")]
    [InlineData("sample latency.csv -n 9 --no-replace --seed 42", "1088bc6a654661f4")]
    [InlineData("sample latency.csv -n 99 --log-weights --no-replace --at-most --format json --seed 42", "9ab01eb1ed6400c5")]
    [InlineData("sample customers.csv --rows --weight revenue --by region -n 50 --seed 42", "fb25c1492925b917")]
    [InlineData("sample customers.csv --rows --weight revenue --by region -n 2 --no-replace --seed 42", "0ede0ef50344d0b7")]
    [InlineData("sample customers.csv --value name --weight revenue --by region -n 2 --proportional --inclusion --seed 42", "c3f4a80e358207c5")]
    [InlineData("sample ages.csv --bins --max 100 -n 500 --seed 42", "11a65e2c6c514c3f")]
    [InlineData("sample --dist uniform --min 1 --max 49 -n 6 --no-replace --seed 42", "451816cc624bb93b")]
    [InlineData("sample --dist zipf --exponent 2 -n 30 --no-replace --seed 42", "dde12fd51a50ca32")]
    [InlineData("resample die.csv --replicates 5 --seed 42", "215b7a4ff31ed712")]
    [InlineData("resample latency.csv --statistic mean,p99 --replicates 200 --seed 42", "743ebb609e988678")]
    [InlineData("live loot.csv --seed 42", "c6b6be67d52ef8b7")]
    [InlineData("table latency.csv", "c705eee1ddcd8384")]
    public void SeededCommandsGiveTheSameBytes(string command, string hash)
    {
        string[] files = [.. command.Split(' ').Where(word => word.EndsWith(".csv", StringComparison.Ordinal)).Select(name => Repository.File("examples/" + name))];
        string output = Cli.Run(string.Join(' ', command.Split(' ').Where(word => !word.EndsWith(".csv", StringComparison.Ordinal))), "draw 9\nset rare 90\ntake 2\nlist\n", files).Ok();
        Assert.Equal(hash, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(output)))[..16]);
    }

    [Theory]
    [InlineData("test --items a=9,b=8 --format csv", "test,statistic,df,p_value,alpha,passed,n,effect_size")]
    [InlineData("describe --items 1,2 --format csv", "mean,variance,sd,mode,entropy,min,max")]
    [InlineData("describe --items 1,2 --at 1", "value,pmf,log_pmf,cdf,sf")]
    [InlineData("describe --items 1,2 --quantile 1", "quantile,value")]
    [InlineData("compare --items a --method alias", "method,kind,build_ns,draw_ns,update_ns,bytes,comparisons,note")]
    public void ResultsKeepTheirFields(string command, string header) => Assert.Equal(header, Cli.Run(command).Lines[0]);

    // The word was worked out in Python, from the description of the stream in docs/reproducibility.md.
    [Fact]
    public void AStateInFormat1GoesOnWithTheSameWord() => Assert.Equal(15323075376237601339UL, RandomStream.Restore("discreterv-stream-1:42:5000").NextUInt64());
}
