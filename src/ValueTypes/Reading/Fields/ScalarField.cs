using System.Runtime.CompilerServices;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

/// <summary>A member that is read from one piece of text.</summary>
internal abstract class ScalarField<T>(ScalarKind kind) : Field<T>
{
    internal sealed override ScalarKind Kind => kind;

    protected virtual bool IsSensitive => false;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value) =>
        TryReadInFull(node, reader, out value);

    internal override ValueError? CheckText(string text, IFormatProvider? provider) =>
        TryParse(text, provider, new(ReadOptions.Default, provider), out _, out var error) ? null : error;

    internal override object? Interpret(string text) =>
        TryParse(text, null, new(ReadOptions.Default, null), out var value, out _) ? value : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    protected bool TryReadInFull(InputNode node, RecordReader reader, out T? value)
    {
        value = default;
        var cell = node.IsInTable
            ? reader.Cells!.Read(node.Column, kind)
            : new Cell(node.Text, node.Culture ?? reader.Provider);
        if (node.IsRepeated)
        {
            reader.FailRepeated();
            return true;
        }

        if (node.Bound is not null)
        {
            value = TakeBound(node.Bound, reader);
            return true;
        }

        if (!Accepts(node.Token))
        {
            reader.Fail(WrongShape(JsonTokens.Describe(node.Token)));
            return true;
        }

        // Spaces are a value only where the member is text.
        var isMissing = kind == ScalarKind.Text ? cell.Text.IsEmpty : cell.Text.IsWhiteSpace();
        if (isMissing)
        {
            return false;
        }

        if (cell.IsAmbiguous)
        {
            reader.Fail(Ambiguous(cell));
        }
        else if (!TryParse(cell.Text, cell.Provider, reader, out value, out var error))
        {
            var advice = cell.Advice ?? (node.IsInTable ? reader.Cells!.Advise(node.Column, kind) : null);
            reader.Fail(WithAdvice(error, advice));
        }

        return true;
    }

    protected static ScalarKind KindOf<TPrimitive>()
        where TPrimitive : notnull =>
        typeof(TPrimitive) switch
        {
            var type when type == typeof(string) || type == typeof(char) => ScalarKind.Text,
            var type when type == typeof(DateOnly) => ScalarKind.Date,
            var type when type == typeof(TimeOnly) => ScalarKind.Time,
            var type when type == typeof(DateTime) => ScalarKind.DateTime,
            var type when type == typeof(DateTimeOffset) => ScalarKind.DateTimeOffset,
            var type when type == typeof(float) || type == typeof(double) || type == typeof(decimal) => ScalarKind.Real,
            _ when Primitive<TPrimitive>.Instance.IsNumber => ScalarKind.Integer,
            var type when type == typeof(bool) => ScalarKind.Boolean,

            // Like an enum, it may come as a number or as text.
            _ when Primitive<TPrimitive>.Instance.IsForeign => ScalarKind.Enum,
            _ => ScalarKind.Word,
        };

    protected abstract bool TryParse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        RecordReader reader,
        out T? value,
        out ValueError error
    );

    protected abstract ValueError WrongShape(string shown);

    private static ValueError WithAdvice(ValueError error, string? advice) =>
        error.Code == ValueErrorCode.Malformed ? new(error.Code, error.Message + advice) : error;

    private ValueError Ambiguous(Cell cell)
    {
        var subject = IsSensitive ? "The value" : Echo.Quoted(cell.Text);
        return new(ValueErrorCode.Ambiguous, $"{subject} is ambiguous.{cell.Advice}");
    }

    private bool Accepts(JsonTokenType token) =>
        token switch
        {
            JsonTokenType.String => true,
            JsonTokenType.Number => kind is ScalarKind.Integer or ScalarKind.Real or ScalarKind.Enum,
            JsonTokenType.True or JsonTokenType.False => kind == ScalarKind.Boolean,
            _ => false,
        };
}
