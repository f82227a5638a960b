using System.Text;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;
using ValueTypes.Reading.Streams;

namespace ValueTypes;

/// <summary>
/// Converts untrusted input into typed records. Bad input gives an invalid result, not an exception, unless a whole
/// stream is at fault.
/// </summary>
public static class Barricade
{
    /// <summary>
    /// Reads named fields, as a form, a query string or configuration gives them. Keys nest as <c>stops[1].month</c> or
    /// <c>stops:1:month</c>.
    /// </summary>
    /// <param name="fields">The names and their text.</param>
    /// <param name="provider">The culture of numbers and dates. Null is the invariant one.</param>
    /// <param name="options">The limits.</param>
    public static ReadResult<T> Read<T>(
        IEnumerable<KeyValuePair<string, string?>> fields,
        IFormatProvider? provider = null,
        ReadOptions? options = null
    )
        where T : IBarricade<T>
    {
        ArgumentNullException.ThrowIfNull(fields);
        options ??= ReadOptions.Default;
        try
        {
            var record = RecordField<T>.Instance;
            var input = KeyedInput.Build(record, fields, options);
            return record.Read(input, new RecordReader(options, provider), line: 0);
        }
        catch (LimitException limit)
        {
            return ReadResult<T>.Failure(ValueErrorCode.LimitExceeded, limit.Message, line: 0);
        }
    }

    /// <summary>Reads one JSON object.</summary>
    public static ReadResult<T> ReadJson<T>(string? json, ReadOptions? options = null)
        where T : IBarricade<T> => ReadJson<T>(Encoding.UTF8.GetBytes(json ?? ""), options);

    /// <summary>Reads one JSON object from UTF-8.</summary>
    public static ReadResult<T> ReadJson<T>(ReadOnlySpan<byte> utf8Json, ReadOptions? options = null)
        where T : IBarricade<T>
    {
        try
        {
            var byteOrderMark = Encoding.UTF8.Preamble;
            var json = utf8Json.StartsWith(byteOrderMark) ? utf8Json[byteOrderMark.Length..] : utf8Json;
            var reader = new RecordReader(options ?? ReadOptions.Default, provider: null);
            return JsonInput.Read<T>(json, reader, firstLine: 1);
        }
        catch (LimitException limit)
        {
            return ReadResult<T>.Failure(ValueErrorCode.LimitExceeded, limit.Message, line: 1);
        }
    }

    /// <summary>Streams the objects of a JSON array or of JSON Lines. The stream is left open.</summary>
    /// <exception cref="InvalidDataException">An array's syntax is broken, or a limit is exceeded.</exception>
    public static IEnumerable<ReadResult<T>> ReadJsonItems<T>(Stream stream, ReadOptions? options = null)
        where T : IBarricade<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= ReadOptions.Default;
        return Rows.Enumerate(() => new JsonItems<T>(stream, options), options);
    }

    /// <inheritdoc cref="ReadJsonItems"/>
    public static IAsyncEnumerable<ReadResult<T>> ReadJsonItemsAsync<T>(
        Stream stream,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where T : IBarricade<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        options ??= ReadOptions.Default;
        return Rows.EnumerateAsync(() => new JsonItems<T>(stream, options), options, cancellationToken);
    }
}
