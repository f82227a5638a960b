namespace ValueTypes.Reading.Streams;

/// <summary>Calls <see cref="ReadOptions.OnFormatDetected"/> with each format that differs from the last.</summary>
internal sealed class FormatReporter(ReadOptions options)
{
    private DetectedFormat? _last;

    public bool IsWanted => options.OnFormatDetected is not null;

    public void Report(DetectedFormat format)
    {
        if (_last is null || !format.IsSameAs(_last))
        {
            _last = format;
            options.OnFormatDetected?.Invoke(format);
        }
    }
}
