using DiscreteRv.Benchmarks;

if (args is ["experiments", string figurePath])
{
    MethodExperiments.Run(figurePath);
    return;
}

var bench = new Bench(args.Length > 0 ? args[0] : "");
Console.WriteLine("peer,case,ns");
TableCases.Run(bench);
MethodCases.Run(bench);
ResamplingCases.Run(bench);
GoodnessCases.Run(bench);
