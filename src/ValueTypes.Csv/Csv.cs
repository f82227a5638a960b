using ValueTypes.Reading.Streams;

namespace ValueTypes;

/// <summary>
/// Streams the rows of a CSV file into barricade records. The file is opened, and its header read, when enumeration
/// starts.
/// </summary>
public static class Csv
{
    /// <summary>Reads a file.</summary>
    /// <exception cref="InvalidDataException">
    /// The file as a whole is at fault: a column is missing, a quote is never closed, the encoding is not known, or a
    /// limit is exceeded.
    /// </exception>
    public static IEnumerable<ReadResult<T>> Read<T>(string path, CsvOptions? options = null)
        where T : IBarricade<T>
    {
        options ??= new();
        return Rows.Enumerate(Opener<T>(path, options), options);
    }

    /// <summary>Reads a stream, and leaves it open.</summary>
    /// <inheritdoc cref="Read{T}(string, CsvOptions?)"/>
    public static IEnumerable<ReadResult<T>> Read<T>(Stream stream, CsvOptions? options = null)
        where T : IBarricade<T>
    {
        options ??= new();
        return Rows.Enumerate(Opener<T>(stream, options), options);
    }

    /// <inheritdoc cref="Read{T}(string, CsvOptions?)"/>
    public static IAsyncEnumerable<ReadResult<T>> ReadAsync<T>(
        string path,
        CsvOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where T : IBarricade<T>
    {
        options ??= new();
        return Rows.EnumerateAsync(Opener<T>(path, options), options, cancellationToken);
    }

    /// <inheritdoc cref="Read{T}(Stream, CsvOptions?)"/>
    public static IAsyncEnumerable<ReadResult<T>> ReadAsync<T>(
        Stream stream,
        CsvOptions? options = null,
        CancellationToken cancellationToken = default
    )
        where T : IBarricade<T>
    {
        options ??= new();
        return Rows.EnumerateAsync(Opener<T>(stream, options), options, cancellationToken);
    }

    private static Func<RowSource<T>> Opener<T>(string path, CsvOptions options)
        where T : IBarricade<T>
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return () => new CsvRows<T>(Open(path), ownsStream: true, options);
    }

    private static Func<RowSource<T>> Opener<T>(Stream stream, CsvOptions options)
        where T : IBarricade<T>
    {
        ArgumentNullException.ThrowIfNull(stream);
        return () => new CsvRows<T>(stream, ownsStream: false, options);
    }

    // A spreadsheet may still have the file open for writing.
    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
}
