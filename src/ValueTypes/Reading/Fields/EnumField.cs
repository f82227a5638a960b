using System.Globalization;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal sealed class EnumField<T>(bool isFlags) : ScalarField<T>(ScalarKind.Enum)
    where T : struct, Enum
{
    private const int MostListedNames = 20;

    private readonly string[] _names = Enum.GetNames<T>();
    private readonly string[] _keys = Array.ConvertAll(Enum.GetNames<T>(), InputNames.Key);
    private readonly T[] _values = Enum.GetValues<T>();

    internal override ValueError? Check(object value) => CheckText(value.ToString()!, null);

    protected override bool TryParse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        RecordReader reader,
        out T value,
        out ValueError error
    )
    {
        var word = text.Trim();
        var found = TryFindName(word, out value) || TryReadNumberOrFlags(word, out value);
        error = found ? default : new(ValueErrorCode.NotOneOf, WrongShape(Echo.Quoted(text)).Message);
        return found;
    }

    protected override ValueError WrongShape(string shown)
    {
        var choices = _names.Length <= MostListedNames ? $"one of {string.Join(", ", _names)}" : "one of its members";
        return new(ValueErrorCode.Malformed, $"{typeof(T).Name} must be {choices}, but was {shown}.");
    }

    private bool TryFindName(ReadOnlySpan<char> text, out T value)
    {
        // A hyphen at either end is a sign, not a word break.
        var hasSign = text is ['-', ..] or [.., '-'];
        var looseMatch = -1;
        for (var i = 0; i < _names.Length; i++)
        {
            // The exact spelling wins, since two members may differ only in case.
            if (text.SequenceEqual(_names[i]))
            {
                value = _values[i];
                return true;
            }

            if (looseMatch < 0 && !hasSign && InputNames.Matches(text, _keys[i]))
            {
                looseMatch = i;
            }
        }

        value = looseMatch < 0 ? default : _values[looseMatch];
        return looseMatch >= 0;
    }

    private bool TryReadNumberOrFlags(ReadOnlySpan<char> text, out T value)
    {
        if (!Enum.TryParse(text, ignoreCase: true, out value))
        {
            return false;
        }

        if (isFlags)
        {
            return Enum.IsDefined(value) || IsCombinationOfFlags(value);
        }

        // The framework also combines "A, B" for an enum that has no flags.
        var isNumber = Int128.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);
        return isNumber && Enum.IsDefined(value);
    }

    // A combination of flags prints as names only if every bit has one.
    private static bool IsCombinationOfFlags(T value) =>
        value.Equals(default(T)) || value.ToString()[0] is not ('-' or (>= '0' and <= '9'));
}
