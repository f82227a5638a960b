using System.Globalization;
using System.Text;
using System.Text.Json.Serialization;

namespace ValueTypes.Tests.Barricades;

public enum Sky
{
    Sun,
    LightRain = 5,
}

[Flags]
public enum Extras
{
    Bags = 1,
    Meal = 2,
}

[Barricade]
public sealed partial record Observation(
    DateOnly Date,
    [InputName("temp_max")] Temperature_C High,
    [InputName("temp_min")] Temperature_C Low,
    string? Note
)
{
    private string? Validate() => Low <= High ? null : "The low is above the high.";
}

[Barricade]
public partial record struct Halt(AirportCode Code, Month Month)
{
    private readonly string? Validate() => Code.Value == "XXX" ? "That is no airport." : null;
}

[Barricade]
public sealed partial record Trip(IReadOnlyList<Halt> Stops, ClampedCount? Bags, [InRange(1, 9)] int Seats = 1)
{
    public Sky? Sky { get; init; }

    public Extras Extras { get; init; } = Extras.Meal;

    public bool? Paid { get; init; }

    public Month?[]? Months { get; init; }

    public Halt? Home { get; init; }

    public Trip? Return { get; init; }

    public Pin? Pin { get; init; }

    public bool IsAdmin { get; private set; }

    [JsonIgnore]
    public bool IsStaff { get; set; }

    [JsonPropertyName("ref")]
    public string? Reference { get; init; }
}

[Barricade]
public sealed partial record Amounts(string Name, double? Real, int? Whole);

internal static class Inputs
{
    public static MemoryStream Utf8(string text) => new(Encoding.UTF8.GetBytes(text));

    public static IEnumerable<KeyValuePair<string, string?>> Query(string query) =>
        query
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2))
            .Select(parts => KeyValuePair.Create(parts[0], parts.ElementAtOrDefault(1)));

    public static string Faults<T>(this ReadResult<T> result) =>
        string.Join(", ", result.Errors.Select(error => $"{error.Path} {error.Code}".Trim()));

    public static string Summary(this IEnumerable<ReadResult<Observation>> rows) =>
        string.Join(
            " | ",
            rows.Select(row =>
                $"{row.Line}: {(row.IsValid ? row.Value.High.ToString(CultureInfo.InvariantCulture) : row.Faults())}"
            )
        );
}

/// <summary>Gives its content a few bytes at a time, as a network does, then any filler for ever.</summary>
internal sealed class TrickleStream(byte[] content, int bytesPerRead, byte[]? filler = null) : MemoryStream(content)
{
    public long Served { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        var chunk = new byte[Math.Min(buffer.Length, bytesPerRead)];
        var count = Read(chunk, 0, chunk.Length);
        for (; filler is not null && count < chunk.Length; count++)
        {
            chunk[count] = filler[(Served + count - Length) % filler.Length];
        }

        chunk.AsSpan(0, count).CopyTo(buffer);
        Served += count;
        return count;
    }

    public override async ValueTask<int> ReadAsync(
        Memory<byte> destination,
        CancellationToken cancellationToken = default
    )
    {
        await Task.Yield();
        return Read(destination.Span);
    }
}
