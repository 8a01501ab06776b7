namespace DiscreteRv.Tests;

/// <summary>Tables as programs print them for people.</summary>
public class PrintedTableTests
{
    [Theory]
    [InlineData(
        """
        # A tibble: 3 × 2
          species       n
          <fct>     <int>
        1 Adelie      152
        2 Chinstrap    68
        3 Gentoo      124
        """,
        "Adelie,152|Chinstrap,68|Gentoo,124")]
    [InlineData(
        """
        # A tibble: 2 × 2
          city         n
          <chr>    <int>
        1 New York   152
        2 Rome        68
        """,
        "New York,152|Rome,68")]
    [InlineData(
        """
             species     N
              <fctr> <int>
        1:    Adelie   152
        2:    Gentoo   124
        3: Chinstrap    68
        """,
        "Adelie,152|Gentoo,124|Chinstrap,68")]
    [InlineData(
        """
        mysql> select a, count(*) as count from t group by a;
        +---+-------+
        | a | count |
        +---+-------+
        | x |     2 |
        | y |    11 |
        +---+-------+
        Time taken: 0.2 seconds, Fetched 2 row(s)
        """,
        "x,2|y,11")]
    [InlineData(
        """
        Count Name
        ----- ----
            3 foo bar
           12 baz
        """,
        "foo bar,3|baz,12")]
    [InlineData(
        """
        Count Name                      Group
        ----- ----                      -----
            3 foo bar                   {a, b, c}
           12 baz                       {d, e, f, g…}
            1                           {h}
        """,
        "foo bar,3|baz,12|,1")]
    [InlineData(
        """
        shape: (3, 2)
        ┌───────────┬───────┐
        │ species   ┆ count │
        │ ---       ┆ ---   │
        │ str       ┆ u32   │
        ╞═══════════╪═══════╡
        │ Adelie    ┆ 152   │
        │ New York  ┆ 68    │
        │ Gentoo    ┆ 124   │
        └───────────┴───────┘
        """,
        "Adelie,152|New York,68|Gentoo,124")]
    [InlineData(
        """
        ┏━━━━━━━━━┳━━━━━━━┓
        ┃ species ┃ count ┃
        ┡━━━━━━━━━╇━━━━━━━┩
        │ Adelie  │ 152   │
        │ Gentoo  │ 124   │
        └─────────┴───────┘
        """,
        "Adelie,152|Gentoo,124")]
    [InlineData(
        """
        . tab rep78

             Repair |
        record 1978 |      Freq.     Percent        Cum.
        ------------+-----------------------------------
                  1 |          2        2.90        2.90
                  2 |          8       11.59       14.49
                  3 |         59       85.51      100.00
        ------------+-----------------------------------
              Total |         69      100.00
        """,
        "1,2|2,8|3,59")]
    [InlineData("Name     N\n----     -\n東京 都  3\nOslo    12\n", "東京 都,3|Oslo,12")]
    [InlineData("      n  share\n     --  -----\nRome  3   0.25\nOslo  9   0.75\n", "Rome,3|Oslo,9")]
    [InlineData("word count\n---- -----\nthis 9\nthat 3\nof 20\n", "this,9|that,3|of,20")]
    [InlineData("| a | count |\n|---|---|\n| x | 2 |\n| y | 3 |\n\nSome words below it.\n", "x,2|y,3")]
    [InlineData("Attaching 1 probe...\n^C\n\n@[bash]: 12\n@[Web Content]: 30\n", "bash,12|Web Content,30")]
    [InlineData("Attached 1 probe\n^C@[\n    read+1\n    main+2\n]: 4\n@[]: 1\n", "read+1 main+2,4|,1")]
    public void TheRowsAreRead(string text, string rows)
    {
        Cli.Run("count", text).Gives(rows);
        Cli.Run("count", text.ReplaceLineEndings("\r\n")).Gives(rows);
    }

    [Theory]
    [InlineData("+-+-----+\n|a|count|\n+-+-----+\n|x|    2|\n|y|   11|\n+-+-----+\nonly showing top 2 rows\n")]
    [InlineData("# A tibble: 6 × 2\n  a         n\n  <chr> <int>\n1 x         2\n2 y        11\n# ℹ 4 more rows\n")]
    public void ATableThatIsCutShortIsReported(string text) =>
        Cli.Run("count", text).Gives("x,2|y,11").Notes("only the rows that were printed");

    [Fact]
    public void ALongNumberBelowTheFirstRowsKeepsItsColumn()
    {
        string rows = string.Concat(Enumerable.Repeat("a b c      1\n", 120));
        Cli.Run("count", $"Name   Count\n----   -----\n{rows}d 1234567890\n").Gives("a b c,120|d,1234567890");
    }

    [Fact]
    public void EachMapOfBpftraceIsAMetric()
    {
        const string Maps = "Attaching 2 probes...\n@reads[a]: 12\n@writes[a]: 1\n\n@writes[a]: 2\n";
        Cli.Run("count", Maps).AssertRefused("--metric", "@writes");
        Cli.Run("count --metric writes", Maps).Gives("a,3").Notes("2 histograms");
    }
}
