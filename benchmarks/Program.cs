using System.Globalization;
using DiscreteRv.Benchmarks;

if (args is ["experiments", string figurePath])
{
    MethodExperiments.Run(figurePath);
    return;
}

if (args is ["validate", ..])
{
    Environment.ExitCode = Validation.Run(args.Length > 1 ? (long)double.Parse(args[1], CultureInfo.InvariantCulture) : Validation.UsualDraws);
    return;
}

if (args is ["calibrate", ..])
{
    Environment.ExitCode = Calibration.Run(args.Length > 1 ? args[1] : "");
    return;
}

if (args is ["words", string seeds])
{
    RawWords.Write(int.Parse(seeds, CultureInfo.InvariantCulture));
    return;
}

var bench = new Bench(args.Length > 0 ? args[0] : "");
Console.WriteLine("peer,case,ns");
TableCases.Run(bench);
LawCases.Run(bench);
PerDrawCases.Run(bench);
MethodCases.Run(bench);
ResamplingCases.Run(bench);
GoodnessCases.Run(bench);
