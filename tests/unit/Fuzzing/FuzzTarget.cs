namespace DiscreteRv.Tests;

/// <summary>One of our own parsers: texts to mutate, pieces to put into them, and commands that give it the result.</summary>
/// <param name="Seeds">Ordinary inputs.</param>
/// <param name="Pieces">What means something to this parser.</param>
/// <param name="Commands">Each gets the text on standard input, or as its last word if it ends in an equals sign.</param>
internal sealed record FuzzTarget(string[] Seeds, string[] Pieces, string[] Commands)
{
    private static readonly string[] Numbers =
        ["0", "1", "-", "+", ".", ",", " ", "e", "1e308", "1e-320", "9223372036854775807", "%", "/", "NaN", "inf", "(", ")", "１", "€", "'", "000"];

    private static readonly string[] TableCommands =
    [
        "count", "count --unweighted", "count --unweighted", Counted.AllRows + " --unweighted", Counted.AllRows, "table", "describe", "test",
        "count --wide", "count --transpose", "count --wide --transpose --missing skip", "count --header", "count --no-header",
        "count --weight n", "count --value k --negative absolute", "count --by 1 --ignore-case", "count --weight 2 --missing skip",
        "sample --no-replace --at-most -n 3 --by 1", "sample --rows -n 2 --format jsonl", "count --strict", "count --skip-rows 1",
    ];

    public static IReadOnlyDictionary<string, FuzzTarget> All { get; } = new Dictionary<string, FuzzTarget>
    {
        ["layouts"] = new(
            [
                "value     count\n-----     -----\nRoute 66      3\n日本          2\n              1\n(3 rows)\n",
                "      city count\n1 New York    12\n2     Rome     3\n",
                "\"k\" \"n\"\n\"1\" \"a b\" 2\n\"2\" \"c\" 7\n",
                "┌───┬───┐\n│ k │ n │\n├───┼───┤\n│ a │ 2 │\n│ b │ 7 │\n└───┴───┘\n",
                "      2 a b\n     11 c\n",
                ",Title,\n,k,n\n,a,1\n,b,2\n",
                "Title,,,\nIncome,All,,\n,Number,Mean,\n,,Dollars,Error\nUnder 5,10,2,1\n5 to 9,20,7,1\n",
                "geo\t2019\t2020\nAA\t10\t11 p\nCC\t:\t31\n",
                "# One\nk,n\na,2\nb,7\nTotal,9\n\n# Two\nx,y,z\nq,1,2\n\nSource: us\n",
                "name;city\nAnn;Rome\nBob;Oslo\n",
                "name\nAnn\nBob\nAnn\n",
            ],
            ["\n", "\n\n", "\r", ",", ";", "\t", "|", " ", "  ", "\"", "#", "# ", "-", "---", "Total", "count", "n", "2020", "1.5", "NA", ":", "漢", "\ufeff", "=", "'"],
            TableCommands),
        ["numbers"] = new(
            ["k\tn\na\t1,234.5\nb\t7%\nc\t1/6\n", "k;n\na;1.250,50 €\nb;(3)\nc;1e-3\n", "1.5\n2\n-3e2\n1 000\n"],
            Numbers,
            ["count", "count --decimal comma", "count --negative skip", "describe", "count --log-weights", "table"]),
        ["ranges"] = new(
            ["k;n\n0-4;2\n5 to 9;3\n10+;1\n", "k;n\n[0,10);2\n[10,20);3\n", "k;n\nUnder $5;2\n$5 - $9;1\n10 or more;4\n", "a;b;n\n0;1.5;2\n1.5;;3\n"],
            [.. Numbers, "..", "to", "<", ">=", "[", "]", "under ", " and over", "–"],
            ["sample --bins --max 99 -n 3", "describe --bins --max 99", "describe --bins", "sample --lower 1 --upper 2 --max 9", "test --dist uniform --min 0 --max 20"]),
        ["json"] = new(
            [
                """[{"k":"a","n":2},{"n":7.5,"k":"\u0062"}]""",
                "{\"k\":\"a\",\"n\":2}\n{\"k\":\"b\",\"n\":7}\n",
                """{"columns":["k","n"],"index":[0,1],"data":[["a",2],["b",7]]}""",
                """{"t":{"k":{"0":"a","1":"b"},"n":{"0":2,"1":7}}}""",
                """{"a":{"weight":2},"b":{"weight":7}}""",
                """{"k":["a","b"],"n":[2,7]}""",
                "[\"k\",\"n\"]\n[\"a\",2]\n",
            ],
            ["{", "}", "[", "]", "[]", "{}", ",", ":", "\"", "\"\"", "null", "true", "1e999", "NaN", "\\", "\\ud800", "/*", "//", "\n", "-1"],
            TableCommands),
        ["printouts"] = new(
            [
                "# TYPE x histogram\nx_bucket{a=\"b\",le=\"1\"} 2 17 # {t=\"1\"} 1\nx_bucket{a=\"b\",le=\"+Inf\"} 7\nx_count{a=\"b\"} 7\n",
                "Value Percentile TotalCount 1/(1-Percentile)\n1.0 0.5 2 2\n3.0 1.0 7\n#[Mean = 2]\n",
                "disk = 'a'\nusecs : count distribution\n0 -> 1 : 2 |*|\n2 -> 3 : 7 |**|\n",
                "@u[a]:\n(..., 0) 1 |@|\n[1] 2 |@|\n[1K, 2K) 7 |@@|\n",
                "pod,le,count\na,1,2\na,+Inf,7\nb,0.5,1\nb,+Inf,1\n",
            ],
            [.. Numbers, "\n", "\"", "\\", "{", "}", "[", "]", "#", "le=", "Inf", "->", ":", "|", "@", "E", "..."],
            ["count", "count --by histogram", "count --cumulative", "count --upper 2", "describe --min -9 --max 1e4", "sample -n 2"]),
        ["formulas"] = new(
            ["1/k^2", "exp(-4)*4^k/k!", "choose(10,k)*0.3^k*(1-0.3)^(10-k)", "max(0,5-abs(k-3))+floor(log2(k+1))"],
            [.. Numbers, "k", "^", "*", "!", "sqrt(", "gamma(", "log(", "min(", "pi", "**"],
            ["describe --min 1 --max 12 --mass=", "sample -n 2 --min 0 --max 9 --mass="]),
        ["columns"] = new(
            ["a=poisson(mean=2, min=1)", "a=items(A=1, 'B c'=3, blank=0.1)", "a=date(min=2026-01-01, max=2026-12-31)", "a=2*(3+4)^2", "a=row"],
            [.. Numbers, "=", "\"", "row", "sum(", "times=", "items(", "*", "a"],
            ["generate -n 2 --column="]),
        ["live"] = new(
            ["set a 2\nset b 3.5\ndraw 3\nadd a -1\ntake\nget b\ntotal\nremove b\nlist\n", "set \"x y\" 1\ndraw\ncount\n"],
            [" ", "\n", "\"", "set ", "add ", "take ", "remove ", "draw ", "a", "#", "-1", "0", "1e-320", "NaN", "inf", "\t", "漢"],
            ["live"]),
    };
}
