using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteRv.Benchmarks;

/// <summary>The long check that tests hold their level and intervals their coverage, or say that they may not.</summary>
internal static class Calibration
{
    // A case fails when it is so many standard errors over its limit, which one that is at the limit is once in 44.
    private const double StandardErrors = 2;

    private static IEnumerable<CalibrationCase> Cases => [.. TestCalibration.Cases(), .. IntervalCalibration.Cases()];

    /// <summary>Prints a row for each case whose method matches a pattern, and gives the exit status: 1 if any fails.</summary>
    public static int Run(string pattern)
    {
        Console.WriteLine("method,law,n,answers,wrong,warned,wrong_unwarned,verdict");
        bool passed = true;
        foreach (CalibrationCase calibration in Cases.Where(calibration => Regex.IsMatch(calibration.Method, pattern)))
        {
            passed &= Report(calibration, Answers(calibration));
        }

        return passed ? 0 : 1;
    }

    private static List<Trial> Answers(CalibrationCase calibration)
    {
        var random = new RandomStream((ulong)calibration.Size);
        var answers = new List<Trial>();
        for (int run = 0; run < calibration.Runs; run++)
        {
            try
            {
                answers.Add(calibration.Try(random));
            }
            catch (DiscreteRvException refusal) when (refusal.Kind is ErrorKind.InvalidInput or ErrorKind.LimitExceeded)
            {
                // The column of answers shows how many were refused.
            }
        }

        return answers;
    }

    private static bool Report(CalibrationCase calibration, List<Trial> answers)
    {
        double count = Math.Max(answers.Count, 1);
        double wrong = answers.Count(trial => trial.IsWrong) / count;
        double warned = answers.Count(trial => trial.Warned) / count;
        double unwarned = answers.Count(trial => trial.IsWrong && !trial.Warned) / count;

        double standardError = Math.Sqrt(calibration.Limit * (1 - calibration.Limit) / count);
        bool passed = unwarned <= calibration.Limit + (StandardErrors * standardError);
        string name = $"{calibration.Method},{calibration.Law},{calibration.Size}";
        Console.WriteLine(string.Create(
            CultureInfo.InvariantCulture, $"{name},{answers.Count},{wrong:F3},{warned:F3},{unwarned:F3},{(passed ? "ok" : "FAILED")}"));
        return passed;
    }
}
