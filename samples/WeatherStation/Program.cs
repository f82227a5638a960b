using System.Globalization;
using ValueTypes;
using Weather;

if (args.Length > 1 || args is ["" or "-h" or "--help"])
{
    Console.Error.WriteLine(
        "Usage: WeatherStation [FILE]. The file is CSV, with the columns date, temp_max and temp_min (in °C)."
    );
    return 2;
}

var path = args.FirstOrDefault() ?? Path.Combine(AppContext.BaseDirectory, "sample.csv");
var months = new SortedDictionary<Month, (double Sum, int Days)>();
var (accepted, rejected) = (0, 0);
DateRange? period = null;
try
{
    foreach (var row in Csv.Read<Observation>(path))
    {
        if (!row.IsValid)
        {
            Console.WriteLine(row);
            rejected++;
            continue;
        }

        // Past the barricade nothing needs checking.
        var day = row.Value;
        var (sum, days) = months.GetValueOrDefault(day.Month());
        months[day.Month()] = (sum + day.MidTemperature().Value, days + 1);
        period = period?.Including(day.Date) ?? new DateRange(day.Date, day.Date);
        accepted++;
    }
}
catch (Exception exception) when (exception is IOException or InvalidDataException or UnauthorizedAccessException)
{
    var cause =
        exception is FileNotFoundException or DirectoryNotFoundException ? "There is no such file."
        : Directory.Exists(path) ? "It is a folder."
        : exception.Message;
    Console.Error.WriteLine($"Cannot read {path}: {cause}");
    return 1;
}

Console.WriteLine($"{accepted} rows accepted, {rejected} rejected.");
foreach (var (month, (sum, days)) in months)
{
    var name = CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month.Value);
    Console.WriteLine($"{name, -9} {new Temperature_K(sum / days):F2} K ({days} {(days == 1 ? "day" : "days")})");
}

if (period is var (first, last))
{
    Console.WriteLine($"From {first:O} to {last:O}.");
}

return accepted == 0 && rejected > 0 ? 1 : 0;
