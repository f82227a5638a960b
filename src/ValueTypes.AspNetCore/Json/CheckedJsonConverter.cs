using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.AspNetCore.Models;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Checks a barricade that the application reads with a converter of its own.</summary>
internal sealed class CheckedJsonConverter<T>(JsonConverter<T> own) : JsonConverter<T>
{
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var record = own.Read(ref reader, typeToConvert, options);
        ObjectChecks.ThrowIfAny(GraphCheck.Of(record));
        return record;
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        own.Write(writer, value, options);
}
