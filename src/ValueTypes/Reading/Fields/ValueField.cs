using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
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

    internal override bool TryRead(InputNode node, RecordReader reader, out TSelf value) =>
        (node.Column >= 0 && !_makesCorrections && PlainCell.TryParse(reader.Cells!.Plain(node.Column), out T? input) && TSelf.TryCreate(input, out value))
        || TryReadInFull(node, reader, out value);

    protected override bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, RecordReader reader, out TSelf value, out ValueError error)
    {
        if (!TSelf.TryParse(text, provider, out value, out error))
        {
            return false;
        }

        if (_makesCorrections && StrictCause(text, provider) is { } cause)
        {
            reader.Correct(new(cause.Code, Corrections.Describe(TSelf.Rules, value.Value, cause)));
        }

        return true;
    }

    protected override ValueError WrongShape(string shown) => Wording.Malformed(TSelf.Rules, shown);

    private static ValueError? StrictCause(ReadOnlySpan<char> text, IFormatProvider? provider) => Primitive<T>.Instance.Parse(text, provider, TSelf.Rules.Unit, out var input) switch
    {
        (TextFault.TooLarge or TextFault.TooSmall) and var fault => Wording.ForText(TSelf.Rules, text, fault),
        TextFault.None when !TSelf.IsValid(input) => TSelf.Rules.Explain(input),
        _ => null,
    };
}
