using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using ValueTypes.Primitives;

namespace ValueTypes.EntityFrameworkCore.CompilerServices;

/// <summary>For compiled models: stores a type that the provider does not know as its invariant text.</summary>
/// <typeparam name="T">The underlying type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "Only generated code calls them.")]
public sealed class TextConverter<T>() : ValueConverter<T, string>(value => Write(value), text => Read(text))
    where T : IParsable<T>
{
    /// <summary>The text to store.</summary>
    public static string Write(T value) => Primitive<T>.Instance.ToInvariant(value);

    /// <summary>The value of stored text.</summary>
    public static T Read(string text) => T.Parse(text, CultureInfo.InvariantCulture);
}
