using System.Globalization;
using System.Text;
using Sylvan.Data.Csv;

namespace ValueTypes.Benchmarks;

[Barricade]
public sealed partial record Row(DateOnly Date, Temperature_C High, Temperature_C Low, double Wind, string Weather)
{
    private string? Validate() => Low <= High ? null : "The low is above the high.";
}

[CsvHelper.CsvRecord]
public sealed partial record PlainRow(DateOnly Date, double High, double Low, double Wind, string Weather)
{
    public bool IsValid =>
        Low >= -273.15 && Low <= High && double.IsFinite(High) && double.IsFinite(Wind) && Weather.Length > 0;
}

public class CsvReading
{
    internal const int Small = 100_000;
    internal const int Large = 1_000_000;

    private string _path = "";

    [Params(Small, Large)]
    public int Rows { get; set; }

    /// <summary>
    /// The most live memory seen while reading, which a benchmark's total of allocations does not show.
    /// </summary>
    public static void ReportMemory()
    {
        foreach (var (rows, hasOpenQuote) in new[] { (Small, false), (Large, false), (Large, true) })
        {
            var path = Write(rows, hasOpenQuote);
            var (before, most) = (GC.GetTotalMemory(true), 0L);
            using var reader = Csv.Read<Row>(path).GetEnumerator();
            var allocated = GC.GetTotalAllocatedBytes();
            try
            {
                for (var count = 0; reader.MoveNext(); count++)
                {
                    most = count % 20_000 == 0 ? Math.Max(most, GC.GetTotalMemory(true) - before) : most;
                }

                Console.WriteLine($"{rows:N0} rows: at most {most / 1e6:F1} MB live");
            }
            catch (InvalidDataException exception)
            {
                Console.WriteLine(
                    $"{rows:N0} rows with an unclosed quote: {(GC.GetTotalAllocatedBytes() - allocated) / 1e6:F1} MB allocated in all. {exception.Message}"
                );
            }

            File.Delete(path);
        }

        ReportWideFile();
    }

    [GlobalSetup]
    public void Setup() => _path = Write(Rows, hasOpenQuote: false);

    [GlobalCleanup]
    public void Cleanup() => File.Delete(_path);

    [Benchmark(Baseline = true), BenchmarkCategory("Csv")]
    public PlainRow? Csv_HandWritten()
    {
        PlainRow? last = null;
        using var csv = CsvDataReader.Create(_path);
        var (date, high, low, wind, weather) = (
            csv.GetOrdinal("Date"),
            csv.GetOrdinal("High"),
            csv.GetOrdinal("Low"),
            csv.GetOrdinal("Wind"),
            csv.GetOrdinal("Weather")
        );
        while (csv.Read())
        {
            var day = DateOnly.ParseExact(csv.GetFieldSpan(date), "O", CultureInfo.InvariantCulture);
            var row = new PlainRow(
                day,
                csv.GetDouble(high),
                csv.GetDouble(low),
                csv.GetDouble(wind),
                csv.GetString(weather)
            );
            last = row.IsValid ? row : throw new InvalidDataException();
        }

        return last;
    }

    [Benchmark, BenchmarkCategory("Csv")]
    public Row? Csv_ValueTypes()
    {
        Row? last = null;
        foreach (var row in Csv.Read<Row>(_path))
        {
            last = row.Value;
        }

        return last;
    }

    [Benchmark, BenchmarkCategory("Csv")]
    public PlainRow? Csv_CsvHelper()
    {
        PlainRow? last = null;
        using var csv = CsvHelper.CsvReader.Create(File.OpenRead(_path));
        foreach (var row in csv.GetRecords<PlainRow>())
        {
            last = row.IsValid ? row : throw new InvalidDataException();
        }

        return last;
    }

    private static void ReportWideFile()
    {
        const int columns = 250_000;
        var spareNames = string.Concat(Enumerable.Range(0, columns).Select(column => $",c{column}"));
        var text = $"Date,High,Low,Wind,Weather{spareNames}\n2000-01-01,1,0,1,rain{new string(',', columns)}\n";
        using var file = new MemoryStream(Encoding.UTF8.GetBytes(text));

        var before = GC.GetTotalAllocatedBytes();
        _ = Csv.Read<Row>(file).Single().Value;
        var allocated = GC.GetTotalAllocatedBytes() - before;
        Console.WriteLine($"{columns:N0} columns in {file.Length / 1e6:F1} MB: {allocated / 1e6:F1} MB allocated");
    }

    private static string Write(int rows, bool hasOpenQuote)
    {
        var (path, random) = (Path.GetTempFileName(), new Random(1));
        var lines = Enumerable
            .Range(0, rows)
            .Select(i =>
                FormattableString.Invariant(
                    $"{new DateOnly(2000, 1, 1).AddDays(i % 9000):O},{random.Next(100, 350) / 10.0:F1},{random.Next(-100, 100) / 10.0:F1},{random.Next(90) / 10.0:F1},{(hasOpenQuote && i == 0 ? "\"" : "")}rain"
                )
            );
        File.WriteAllLines(path, lines.Prepend("Date,High,Low,Wind,Weather"));
        return path;
    }
}
