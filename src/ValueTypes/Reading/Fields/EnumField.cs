using System.Globalization;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal sealed class EnumField<T>(bool isFlags) : ScalarField<T>(ScalarKind.Enum)
    where T : struct, Enum
{
    private readonly string[] _names = Enum.GetNames<T>();
    private readonly string[] _keys = Array.ConvertAll(Enum.GetNames<T>(), InputNames.Key);
    private readonly T[] _values = Enum.GetValues<T>();

    protected override bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, RecordReader reader, out T value, out ValueError error)
    {
        var found = TryFindName(text.Trim(), out value) || (TryReadOther(text.Trim(), out value) && IsDefined(value));
        error = found ? default : new(ValueErrorCode.NotOneOf, WrongShape(Echo.Quoted(text)).Message);
        return found;
    }

    protected override ValueError WrongShape(string shown) =>
        new(ValueErrorCode.Malformed, $"{typeof(T).Name} must be {(_names.Length <= 20 ? $"one of {string.Join(", ", _names)}" : "one of its members")}, but was {shown}.");

    // The exact spelling first, since two members may differ only in case. A hyphen at either end is a sign, not a word break.
    private bool TryFindName(ReadOnlySpan<char> text, out T value)
    {
        var index = -1;
        for (var i = 0; i < _names.Length; i++)
        {
            if (text.SequenceEqual(_names[i]))
            {
                index = i;
                break;
            }

            index = index < 0 && text is not (['-', ..] or [.., '-']) && InputNames.Matches(text, _keys[i]) ? i : index;
        }

        value = index < 0 ? default : _values[index];
        return index >= 0;
    }

    // The framework would also combine "A, B" for an enum that has no flags.
    private bool TryReadOther(ReadOnlySpan<char> text, out T value) => Enum.TryParse(text, ignoreCase: true, out value)
        && (isFlags || Int128.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _));

    // A combination of flags prints as names only if every bit has one.
    private bool IsDefined(T value) => Enum.IsDefined(value) || (isFlags && (value.Equals(default(T)) || value.ToString()[0] is not ('-' or (>= '0' and <= '9'))));
}
