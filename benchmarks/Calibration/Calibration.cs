using System.Globalization;
using System.Text.RegularExpressions;

namespace DiscreteRv.Benchmarks;

/// <summary>The long check that tests hold their level and intervals their coverage, or say that they may not.</summary>
internal static class Calibration
{
    // A case that comes this close to its limit gets so many times its runs, so that chance seldom decides it.
    private const double CloseShare = 0.9;
    private const int RunsWhenClose = 6;
    private const int LeastAnswers = 100;

    private static IEnumerable<CalibrationCase> Cases => [.. TestCalibration.Cases(), .. IntervalCalibration.Cases()];

    /// <summary>
    /// Prints a row for each case whose method matches a pattern, and gives the exit status: 1 if any fails.
    /// </summary>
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
        AddAnswers(answers, calibration, calibration.Runs, random);
        if (Share(answers, IsUnwarnedMistake) > CloseShare * calibration.Limit)
        {
            AddAnswers(answers, calibration, (RunsWhenClose - 1) * calibration.Runs, random);
        }

        return answers;
    }

    private static void AddAnswers(List<Trial> answers, CalibrationCase calibration, int runs, RandomStream random)
    {
        for (int run = 0; run < runs; run++)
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
    }

    private static bool IsUnwarnedMistake(Trial trial) => trial.IsWrong && !trial.Warned;

    private static double Share(List<Trial> answers, Func<Trial, bool> counts) =>
        (double)answers.Count(counts) / Math.Max(answers.Count, 1);

    private static bool Report(CalibrationCase calibration, List<Trial> answers)
    {
        double wrong = Share(answers, trial => trial.IsWrong);
        double warned = Share(answers, trial => trial.Warned);
        double unwarned = Share(answers, IsUnwarnedMistake);

        // A case fails when it is more than a standard error over its limit. One that is nearly always refused shows
        // nothing.
        double standardError = Math.Sqrt(calibration.Limit * (1 - calibration.Limit) / Math.Max(answers.Count, 1));
        bool isRefused = answers.Count < LeastAnswers;
        bool passed = isRefused || unwarned <= calibration.Limit + standardError;
        string verdict = isRefused ? "refused" : "ok";
        string name = $"{calibration.Method},{calibration.Law},{calibration.Size}";
        string shares = string.Create(CultureInfo.InvariantCulture, $"{wrong:F3},{warned:F3},{unwarned:F3}");
        Console.WriteLine($"{name},{answers.Count},{shares},{(passed ? verdict : "FAILED")}");
        return passed;
    }
}
