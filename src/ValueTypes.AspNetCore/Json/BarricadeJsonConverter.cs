using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Takes a barricade's JSON whole, so that it can be respelled and all its faults listed.</summary>
internal sealed class BarricadeJsonConverter<T>(BodyContracts contracts, JsonSerializerOptions owner) : JsonConverter<T>
    where T : IBarricade<T>
{
    private readonly Lazy<BarricadeBody> _body = new(() => new(RecordField<T>.Instance, contracts, owner));

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        return (T)_body.Value.Read(document.RootElement);
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, (JsonTypeInfo<T>)_body.Value.Contract);
}
