using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>Reads through the barricade, and writes as the serializer would have.</summary>
internal sealed class BarricadeJsonConverter<T>(JsonSerializerOptions owner) : JsonConverter<T>
    where T : IBarricade<T>
{
    private readonly Lazy<JsonTypeInfo<T>> _plain = new(() => PlainContract(owner));

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            var input = JsonInput.Build(ref reader, RecordField<T>.Instance, ReadOptions.Default);
            var result = RecordField<T>.Instance.Read(input, new(ReadOptions.Default, null), 0);
            return result.IsValid ? result.Value : throw JsonFailure.Of(result.Errors);
        }
        catch (LimitException limit)
        {
            throw JsonFailure.Of(new ValueError(ValueErrorCode.LimitExceeded, limit.Message));
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, _plain.Value);

    // BodyContracts gives the plain shape of a type when it is wrapped in another resolver.
    private static JsonTypeInfo<T> PlainContract(JsonSerializerOptions owner)
    {
        var wrapped = owner.TypeInfoResolver!.WithAddedModifier(static _ => { });
        var options = new JsonSerializerOptions(owner) { TypeInfoResolver = wrapped };
        return (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
    }
}
