using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>
/// Reads and writes every value type as its bare primitive. It needs registering only in the <c>Converters</c>
/// of a <see cref="JsonSerializerContext"/> that is in the same project as the value types.
/// </summary>
public sealed class ValueTypeJsonConverterFactory : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert.IsValueType && typeToConvert.IsAssignableTo(typeof(IValueType));

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ValueTypeAdapter.Find(typeToConvert)?.CreateJsonConverter(options);
}
