using System.Diagnostics;
using System.Reflection;

namespace Rows;

/// <summary>
/// The grid's program, which times one row. It is compiled with the rows, not with the other benchmarks.
/// </summary>
internal static class Runner
{
    private const int Values = 4096;
    private const double TurnSeconds = 0.0002;
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.4);
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(0.15);

    public static T[] Draw<T>(Func<Random, T> draw)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Values).Select(_ => draw(random))];
    }

    /// <summary>
    /// Prints, for each job, the primitive's nanoseconds for one value and the others' ratios to that.
    /// </summary>
    private static void Main(string[] args)
    {
        var type = Type.GetType($"Rows.{args[0]}.Jobs", throwOnError: true)!;
        var suite = Activator.CreateInstance(type);
        var jobs = type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .ToLookup(method => method.Name.Split('_')[0], method => method.CreateDelegate<Func<int>>(suite));

        // The JIT optimizes in two steps, each after some dozens of calls, and on a thread that needs time to run.
        for (var step = 0; step < 4; step++)
        {
            Rounds([.. jobs.SelectMany(job => job)], repeats: 1, TimeSpan.Zero, fewest: 50);
            Thread.Sleep(Pause);
        }

        foreach (var job in jobs)
        {
            var repeats = (int)Math.Ceiling(TurnSeconds / Time(job.First(), repeats: 3));
            var rounds = Rounds([.. job], repeats, Duration, fewest: 15);
            var nanoseconds = Median(round => round[0]) * 1e9 / Values;
            var ours = Median(round => round[1] / round[0]);
            var peer = Median(round => round[2] / round[0]);
            Console.WriteLine(FormattableString.Invariant($"{job.Key} {nanoseconds} {ours} {peer}"));

            double Median(Func<double[], double> figure) => rounds.Select(figure).Order().ElementAt(rounds.Count / 2);
        }
    }

    private static List<double[]> Rounds(Func<int>[] calls, int repeats, TimeSpan duration, int fewest)
    {
        var rounds = new List<double[]>();

        for (var watch = Stopwatch.StartNew(); watch.Elapsed < duration || rounds.Count < fewest; )
        {
            rounds.Add(Array.ConvertAll(calls, call => Time(call, repeats)));
        }

        return rounds;
    }

    private static double Time(Func<int> call, int repeats)
    {
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < repeats; i++)
        {
            call();
        }

        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency / repeats;
    }
}
