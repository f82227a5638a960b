using System.Diagnostics;
using System.Linq.Expressions;
using System.Reflection;

namespace ValueTypes.Benchmarks;

/// <summary>
/// Runs each job's benchmarks in turns. BenchmarkDotNet runs one after another, so on a shared machine,
/// whose speed drifts from second to second, its ratios mostly measure the drift.
/// </summary>
internal static class Turns
{
    public const string LaunchCommand = "turns-launch";

    private const int Launches = 3;
    private const int FewestRounds = 11;
    private const double TurnSeconds = 0.002;

    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(2);
    private static readonly long Started = Stopwatch.GetTimestamp();

    private static readonly ILookup<string, MethodInfo> Jobs = typeof(Turns)
        .Assembly.ExportedTypes.SelectMany(type => type.GetMethods())
        .Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
        .OrderByDescending(method => method.GetCustomAttribute<BenchmarkAttribute>()!.Baseline)
        .ToLookup(method => method.GetCustomAttribute<BenchmarkCategoryAttribute>()!.Categories[0]);

    /// <summary>
    /// Runs the named jobs, or all. Each launch is a process, since the JIT tunes shared code to the first job that it
    /// sees.
    /// </summary>
    public static void Run(string[] names)
    {
        Console.WriteLine("For each launch, the median time and the median of the rounds' ratios to the baseline.");
        foreach (var job in names is [] ? Jobs.Select(job => job.Key) : names)
        {
            var launches = Enumerable
                .Range(0, Launches)
                .SelectMany(_ =>
                    Workshop
                        .Run(".", "dotnet", typeof(Turns).Assembly.Location, LaunchCommand, job)
                        .Succeeded()
                        .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                );
            foreach (
                var figures in launches.Select(line => line.Split('|')).GroupBy(parts => parts[0], parts => parts[1])
            )
            {
                Console.WriteLine($"{figures.Key, -26}{string.Concat(figures)}");
            }
        }
    }

    public static void Launch(string job)
    {
        MethodInfo[] methods = [.. Jobs[job]];
        var suite = Activator.CreateInstance(
            methods.FirstOrDefault()?.DeclaringType
                ?? throw new ArgumentException($"The jobs are {string.Join(", ", Jobs.Select(known => known.Key))}.")
        )!;
        if (suite is not CsvReading csv)
        {
            Compare(suite, methods, "", WallClock);
            return;
        }

        foreach (var rows in (int[])[CsvReading.Small, CsvReading.Large])
        {
            csv.Rows = rows;
            csv.Setup();
            Compare(suite, methods, $" {rows:N0}", ProcessorClock);
            csv.Cleanup();
        }
    }

    private static TimeSpan WallClock() => Stopwatch.GetElapsedTime(Started);

    // Reading a file outlasts a time slice, so the wall clock would count other programs' turns too.
    private static TimeSpan ProcessorClock() => Environment.CpuUsage.TotalTime;

    private static void Compare(object suite, MethodInfo[] methods, string size, Func<TimeSpan> clock)
    {
        var calls = Array.ConvertAll(methods, method => Bind(suite, method));
        var warmUp = Rounds(calls, clock, repeats: 1, fewest: 2);
        var rounds = Rounds(calls, clock, repeats: (int)Math.Ceiling(TurnSeconds / warmUp[^1][0]), FewestRounds);
        foreach (var (index, method) in methods.Index())
        {
            var (seconds, ratio) = (
                rounds.Select(round => round[index]).Median(),
                rounds.Select(round => round[index] / round[0]).Median()
            );
            Console.WriteLine($"{method.Name}{size}|{seconds * 1e6, 14:N1} us {ratio, 5:F2}");
        }
    }

    // Through a delegate, because a method that reflection calls does not tier up.
    private static Action Bind(object suite, MethodInfo method) =>
        Expression
            .Lambda<Action>(
                Expression.Invoke(
                    Expression.Constant(method.CreateDelegate(Expression.GetDelegateType(method.ReturnType), suite))
                )
            )
            .Compile();

    /// <summary>For each round, the seconds that one call of each benchmark took.</summary>
    private static List<double[]> Rounds(Action[] calls, Func<TimeSpan> clock, int repeats, int fewest)
    {
        var rounds = new List<double[]>();
        for (var end = clock() + Duration; clock() < end || rounds.Count < fewest; )
        {
            rounds.Add(Array.ConvertAll(calls, call =>
                {
                    var start = clock();
                    for (var i = 0; i < repeats; i++)
                    {
                        call();
                    }

                    return (clock() - start).TotalSeconds / repeats;
                }));
        }

        return rounds;
    }
}
