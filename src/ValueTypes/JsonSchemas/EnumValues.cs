using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;
using ValueTypes.Conversion;

namespace ValueTypes.JsonSchemas;

/// <summary>An enum's values as the application writes them: as numbers, or under names of its choice.</summary>
internal static class EnumValues
{
    /// <summary>Empty for flags, whose combinations are too many to list, and for a type that is no enum.</summary>
    public static IReadOnlyList<T> AllOf<T>() =>
        typeof(T).IsEnum && !typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false) ? Members<T>() : [];

    /// <summary>Outside JSON, where there are no options, an enum is given by name.</summary>
    public static bool AreNumbers<T>(JsonSerializerOptions? json)
        where T : notnull =>
        json is not null && Members<T>().All(member => InJson(member, json).GetValueKind() == JsonValueKind.Number);

    public static JsonNode InJson<T>(T value, JsonSerializerOptions json)
        where T : notnull
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer);
        JsonPrimitive<T>.ChosenBy(json).Write(writer, value, json);
        writer.Flush();
        return JsonNode.Parse(buffer.WrittenSpan)!;
    }

    private static T[] Members<T>() =>
        [.. Enum.GetNames(typeof(T)).Select(name => (T)Enum.Parse(typeof(T), name)).Distinct()];
}
