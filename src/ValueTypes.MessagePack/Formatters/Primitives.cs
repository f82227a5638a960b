using System.Globalization;
using System.Reflection;
using MessagePack;
using MessagePack.Formatters;

namespace ValueTypes.Formatters;

/// <summary>
/// Chooses how an underlying type is stored: as the application stores it, unless that would lose it.
/// </summary>
internal static class Primitives
{
    public static IMessagePackFormatter<T> FormatterFor<T>(IFormatterResolver resolver)
    {
        var formatter = TryFind<T>(resolver);
        var isLossy = formatter is null || (IsAutomatic(formatter) && !CanBeRebuilt(typeof(T)));
        if (!isLossy || !IsParsable(typeof(T)))
        {
            return resolver.GetFormatterWithVerify<T>();
        }

        return (IMessagePackFormatter<T>)Activator.CreateInstance(typeof(TextFormatter<>).MakeGenericType(typeof(T)))!;
    }

    /// <summary>Null also where the resolver has tried to take the type apart, and failed.</summary>
    public static IMessagePackFormatter<T>? TryFind<T>(IFormatterResolver resolver)
    {
        try
        {
            return resolver.GetFormatter<T>();
        }
        catch (Exception exception) when (exception.GetBaseException() is MessagePackSerializationException)
        {
            return null;
        }
    }

    /// <summary>Whether MessagePack has made the formatter from the type's members.</summary>
    public static bool IsAutomatic(object formatter)
    {
        var assembly = formatter.GetType().Assembly;
        var isOwn = assembly == typeof(MessagePackSerializer).Assembly;
        return assembly.IsDynamic || (isOwn && !formatter.GetType().IsPublic);
    }

    private static bool IsParsable(Type type) =>
        Array.Exists(type.GetInterfaces(), face =>
            face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IParsable<>)
        );

    // One such as Int128 would be written as an empty map, and read back as zero.
    private static bool CanBeRebuilt(Type type)
    {
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        var names = properties.Select(property => property.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var constructors = type.GetConstructors().Select(constructor => constructor.GetParameters());
        return type.IsDefined(typeof(MessagePackObjectAttribute))
            || Array.Exists(properties, property => property.GetSetMethod() is not null)
            || constructors.Any(parameters =>
                parameters.Length > 0 && names.IsSupersetOf(parameters.Select(parameter => parameter.Name!))
            );
    }

    private sealed class TextFormatter<T> : IMessagePackFormatter<T>
        where T : IParsable<T>
    {
        public void Serialize(ref MessagePackWriter writer, T value, MessagePackSerializerOptions options) =>
            writer.Write(Convert.ToString(value, CultureInfo.InvariantCulture));

        // The parser's own exception could show a sensitive value.
        public T Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
            T.TryParse(reader.ReadString(), CultureInfo.InvariantCulture, out var value)
                ? value
                : throw new MessagePackSerializationException($"The text is not a valid {typeof(T).Name}.");
    }
}
