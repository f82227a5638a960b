using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal sealed class ValueField<TSelf, T>() : ScalarField<TSelf>(KindOf<T>())
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private readonly bool _makesCorrections = TSelf.Rules.MakesCorrections;

    internal override ValueError Missing => Wording.Missing(TSelf.Rules);

    protected override bool IsSensitive => TSelf.Rules.IsSensitive;

    internal override bool TryRead(InputNode node, RecordReader reader, out TSelf value)
    {
        // A correction has to be recorded, and a refusal explained, which only the full reader does.
        if (node.IsInTable && !_makesCorrections)
        {
            var text = reader.Cells!.Plain(node.Column);
            if (PlainCell.TryParse(text, out T? input) && TSelf.TryCreate(input, out value))
            {
                return true;
            }
        }

        return TryReadInFull(node, reader, out value);
    }

    internal override ValueError? Check(object value) => ((TSelf)value).IsInitialized ? null : Missing;

    internal override object? Interpret(string text) =>
        TSelf.Rules.Parse(text, null, out var value) == TextFault.None ? value : null;

    protected override bool TryParse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        RecordReader reader,
        out TSelf value,
        out ValueError error
    )
    {
        text = typeof(T) == typeof(bool) ? BooleanField.Plainly(text) : text;
        if (!TSelf.TryParse(text, provider, out value, out error))
        {
            return false;
        }

        if (_makesCorrections && CauseOfCorrection(text, provider) is { } cause)
        {
            reader.Correct(new(cause.Code, Corrections.Describe(TSelf.Rules, value.Value, cause)));
        }

        return true;
    }

    protected override ValueError WrongShape(string shown) => Wording.Malformed(TSelf.Rules, shown);

    /// <summary>The rule that accepted text broke, or null if it was valid as it stood.</summary>
    private static ValueError? CauseOfCorrection(ReadOnlySpan<char> text, IFormatProvider? provider)
    {
        var fault = TSelf.Rules.Parse(text, provider, out var input);
        return fault switch
        {
            TextFault.TooLarge or TextFault.TooSmall => Wording.ForText(TSelf.Rules, text, fault),
            TextFault.None when !TSelf.IsValid(input) => TSelf.Rules.Explain(input),
            _ => null,
        };
    }
}
