using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ValueTypes.Integration.Tests.Web;

[JsonConverter(typeof(JsonStringEnumConverter))]
public enum Stage
{
    New,

#if NET9_0_OR_GREATER
    [JsonStringEnumMemberName("under-way")]
#endif
    InProgress,
}

public sealed class Cents : JsonConverter<decimal>
{
    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetInt64() / 100m;

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
        writer.WriteNumberValue((long)(value * 100));
}

public sealed class ShoutingBinder : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var text = bindingContext.ValueProvider.GetValue(bindingContext.ModelName).FirstValue;
        bindingContext.Result = ModelBindingResult.Success(text?.ToUpperInvariant());
        return Task.CompletedTask;
    }
}

// These use what only a barricade has, so they have no twins.
public static partial class Checked
{
    [Barricade]
    public sealed partial record Trip(
        [InputName("check_in")] Month Start,
        Month End,
        [InRange(1, 9)] int SeatCount = 1,
        bool Paid = false,
        DayOfWeek Day = DayOfWeek.Monday,
        TimeSpan? Delay = null,
        List<Trip>? Legs = null
    )
    {
        public int Span => End.Value - Start.Value;

        private string? Validate() => Start <= End ? null : "It ends before it starts.";
    }

    [Barricade]
    public sealed partial class Closed
    {
        public int Count { get; set; }

        [JsonIgnore]
        public bool Ignored { get; set; }

        [BindNever]
        public bool Never { get; set; }
    }

    /// <summary>No framework can construct it.</summary>
    [Barricade]
    public readonly partial record struct Point(Price X, ImmutableArray<int> Steps, double Y = 5);

    [Barricade]
    public sealed partial class Hidden
    {
        private Hidden(Month month) => Month = month;

        public Month Month { get; }

        public required int Count { get; init; }
    }

    [Barricade, JsonConverter(typeof(Converter))]
    public sealed partial record Converted(int Low, int High)
    {
        private string? Validate() => Low <= High ? null : "The low is above the high.";

        public sealed class Converter : JsonConverter<Converted>
        {
            public override Converted Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
            {
                var parts = JsonElement.ParseValue(ref reader).GetProperty("text").GetString()!.Split('-');
                return new(int.Parse(parts[0]), int.Parse(parts[1]));
            }

            public override void Write(Utf8JsonWriter writer, Converted value, JsonSerializerOptions options) =>
                throw new NotSupportedException();
        }
    }

    public sealed record Holder(Trip Trip);

    [JsonDerivedType(typeof(Dated), "dated")]
    public abstract record Event;

    [Barricade]
    public sealed partial record Dated([InputName("from")] Month Start, Month End) : Event
    {
        private string? Validate() => Start <= End ? null : "It ends before it starts.";
    }
}
