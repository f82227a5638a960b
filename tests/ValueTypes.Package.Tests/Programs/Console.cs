using System.Text.Json;
using System.Text.Json.Serialization;
using Domain;
using ValueTypes;

var trip = JsonSerializer.Deserialize("""{"Month":7,"Hour":23}""", Context.Default.Trip)!;
Console.WriteLine(JsonSerializer.Serialize(trip, Context.Default.Trip));
Console.WriteLine(Barricade.ReadJson<Trip>("""{"month":13,"hour":"x"}"""));
Console.WriteLine(Csv.Read<Trip>(new MemoryStream([.. "month;hour;note\n7;1;"u8, 0xE9])).Single().Value.Month);
Console.WriteLine(
    $"{Temperature_K.Parse("273.15 K")} {new AirportCode(" jfk ")} {new Price(1.50m)} {new Heading(350) + 20} {ClampedCount.TryCreate(99, out _)}"
);
Console.WriteLine(
    trip.Month.Value switch
    {
        >= 1 and <= 6 => "early",
        >= 7 and <= 12 => "late",
    }
);

var visit = JsonSerializer.Deserialize("""{"Day":1,"Site":"a%20b","Hits":"12"}""", Context.Default.Visit);
Console.WriteLine($"{visit} {JsonSerializer.Serialize(visit, Context.Default.Visit)}");

var hours = ValueTypeInfo.Find(typeof(Hour?))!;
var members = ValueTypeInfo.Find(typeof(Visit))!.Members.Select(member => member.Name);
Console.WriteLine(
    $"{hours.Accept(new Naming())} {hours.Unwrap(hours.Parse("5"))} {hours.GetJsonSchema().ToJsonString()} {string.Join(',', members)}"
);

internal sealed class Naming : IValueTypeVisitor<string>
{
    public string Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => $"{typeof(TSelf).Name} of {typeof(T).Name}";
}

[ValueType<DayOfWeek>]
internal readonly partial struct Weekday;

[ValueType<System.Numerics.BigInteger>]
internal readonly partial struct Hits;

[ValueType]
internal readonly partial struct Visit
{
    public Weekday Day { get; }

    public Uri Site { get; }

    public Hits Hits { get; }
}

[ValueType<byte>, AtMost(23)]
internal readonly partial struct Hour;

[Barricade]
internal sealed partial record Trip(Month Month, Hour Hour);

[JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
[JsonSerializable(typeof(Trip))]
[JsonSerializable(typeof(Visit))]
internal sealed partial class Context : JsonSerializerContext;
