using System.Runtime.CompilerServices;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal enum ScalarKind
{
    None,
    Text,
    Word,
    Boolean,
    Enum,
    Integer,
    Real,
    Date,
    Time,
    DateTime,
    DateTimeOffset,
}

/// <summary>A member that is read from one piece of text.</summary>
internal abstract class ScalarField<T>(ScalarKind kind) : Field<T>
{
    internal sealed override ScalarKind Kind => kind;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value) => TryReadInFull(node, reader, out value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    protected bool TryReadInFull(InputNode node, RecordReader reader, out T? value)
    {
        value = default;
        var cell = node.Column >= 0 ? reader.Cells!.Read(node.Column, kind) : new Cell(node.Text, reader.Provider);
        if (node.IsRepeated)
        {
            reader.FailRepeated();
        }
        else if (!Accepts(node.Token))
        {
            reader.Fail(WrongShape(JsonTokens.Describe(node.Token)));
        }
        else if (kind == ScalarKind.Text ? cell.Text.IsEmpty : cell.Text.IsWhiteSpace())
        {
            return false;
        }
        else if (cell.IsAmbiguous)
        {
            reader.Fail(new(ValueErrorCode.Ambiguous, $"{(IsSensitive ? "The value" : Echo.Quoted(cell.Text))} is ambiguous.{cell.Advice}"));
        }
        else if (!TryParse(cell.Text, cell.Provider, reader, out value, out var error))
        {
            reader.Fail(error.Code == ValueErrorCode.Malformed ? new(error.Code, error.Message + cell.Advice) : error);
        }

        return true;
    }

    protected virtual bool IsSensitive => false;

    protected static ScalarKind KindOf<TPrimitive>()
        where TPrimitive : notnull =>
        typeof(TPrimitive) == typeof(string) || typeof(TPrimitive) == typeof(char) ? ScalarKind.Text :
        typeof(TPrimitive) == typeof(DateOnly) ? ScalarKind.Date :
        typeof(TPrimitive) == typeof(TimeOnly) ? ScalarKind.Time :
        typeof(TPrimitive) == typeof(DateTime) ? ScalarKind.DateTime :
        typeof(TPrimitive) == typeof(DateTimeOffset) ? ScalarKind.DateTimeOffset :
        typeof(TPrimitive) == typeof(float) || typeof(TPrimitive) == typeof(double) || typeof(TPrimitive) == typeof(decimal) ? ScalarKind.Real :
        Primitive<TPrimitive>.Instance.IsNumber ? ScalarKind.Integer : ScalarKind.Word;

    protected abstract bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, RecordReader reader, out T? value, out ValueError error);

    protected abstract ValueError WrongShape(string shown);

    private bool Accepts(JsonTokenType token) => token switch
    {
        JsonTokenType.String => true,
        JsonTokenType.Number => kind is ScalarKind.Integer or ScalarKind.Real or ScalarKind.Enum,
        JsonTokenType.True or JsonTokenType.False => kind == ScalarKind.Boolean,
        _ => false,
    };
}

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

internal sealed class PrimitiveField<T>(ValueRules<T> rules) : ScalarField<T>(KindOf<T>())
    where T : notnull
{
    private readonly bool _hasRange = rules.Minimum is not null || rules.Maximum is not null;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value) =>
        (node.Column >= 0 && !_hasRange && PlainCell.TryParse(reader.Cells!.Plain(node.Column), out value)) || TryReadInFull(node, reader, out value);

    protected override bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, RecordReader reader, out T? value, out ValueError error)
    {
        var fault = ShortNumber.TryParse(text, provider, out value) ? TextFault.None : Primitive<T>.Instance.Parse(text, provider, null, out value);
        error = fault != TextFault.None ? Wording.ForText(rules, text, fault) : (_hasRange || Kind == ScalarKind.Real) && !rules.IsValid(value) ? rules.Explain(value) : default;
        return error.Code == ValueErrorCode.None;
    }

    protected override ValueError WrongShape(string shown) => Wording.Malformed(rules, shown);
}
