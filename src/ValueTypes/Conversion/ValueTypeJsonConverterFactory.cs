using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>
/// Reads and writes every value type as its bare primitive, or as an object of its members. It needs registering only
/// in the <c>Converters</c>
/// of a <see cref="JsonSerializerContext"/> that is in the same project as the value types.
/// </summary>
public sealed class ValueTypeJsonConverterFactory : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert.IsValueType
        && (typeToConvert.IsAssignableTo(typeof(IValueType)) || typeToConvert.IsAssignableTo(typeof(IComposite)));

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ValueTypeAdapter.Find(typeToConvert)?.CreateJsonConverter(options)
        ?? CompositeAdapter.Find(typeToConvert)?.CreateJsonConverter(options);
}
