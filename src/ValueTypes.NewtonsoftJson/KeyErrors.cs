using System.Reflection;
using Newtonsoft.Json;
using ValueTypes.Conversion;
using ErrorEventArgs = Newtonsoft.Json.Serialization.ErrorEventArgs;

namespace ValueTypes.NewtonsoftJson;

/// <summary>The serializer refuses a bad dictionary key but throws the cause away. This puts it back.</summary>
internal static class KeyErrors
{
    // An error handler cannot replace the exception. Without these fields the serializer's own wording stays.
    private static readonly FieldInfo? Message = ExceptionField("_message");
    private static readonly FieldInfo? Cause = ExceptionField("_innerException");

    public static void Explain(object? sender, ErrorEventArgs raised)
    {
        if (raised.ErrorContext is not { Error: JsonSerializationException exception, Member: string key } context)
        {
            return;
        }

        if (KeysOf(context.OriginalObject) is { } keys && !keys.TryParse(key, null, out _, out var error))
        {
            Message?.SetValue(exception, $"{error.Message} Path '{context.Path}'.");
            Cause?.SetValue(exception, new InvalidValueException(error));
        }
    }

    private static ValueTypeAdapter? KeysOf(object? owner)
    {
        var contracts = owner?.GetType().GetInterfaces() ?? [];
        var map = Array.Find(contracts, type => type.Name == typeof(IDictionary<,>).Name);
        return map is null ? null : ValueTypeAdapter.Find(map.GenericTypeArguments[0]);
    }

    private static FieldInfo? ExceptionField(string name) =>
        typeof(Exception).GetField(name, BindingFlags.Instance | BindingFlags.NonPublic);
}
