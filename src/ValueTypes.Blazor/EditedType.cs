namespace ValueTypes.Blazor;

/// <summary>What text gave: a value, or else the cause of its refusal.</summary>
internal readonly record struct Reading(object? Value, ValueError Error);

/// <summary>A value type and its rules, in a form that needs no type arguments.</summary>
internal sealed class EditedType
{
    public required ValueTypeInfo Info { get; init; }

    public required Bound<object>? Minimum { get; init; }

    public required Bound<object>? Maximum { get; init; }

    public required object? MultipleOf { get; init; }

    /// <summary>Every legal value of a list, an enum without flags or a <c>bool</c>. Empty for other types.</summary>
    public required IReadOnlyList<object> Choices { get; init; }

    /// <summary>Reads what <see cref="ValueTypeInfo.Format"/> writes, as a hand-written parser may not.</summary>
    public required Func<string, IFormatProvider?, Reading> Parse { get; init; }

    public Type Underlying => Info.UnderlyingType;

    public Reading Missing => Create(null);

    public static EditedType Of(Type type)
    {
        var name = (Nullable.GetUnderlyingType(type) ?? type).Name;
        var info = ValueTypeInfo.Find(type)
            ?? throw new InvalidOperationException(
                $"InputValue cannot edit {name}, which is not a value type. Bind it to a struct that is marked "
                    + "[ValueType<T>], or use one of Blazor's own inputs, such as InputText or InputNumber."
            );
        if (info.Members.Count > 0)
        {
            var members = string.Join(", ", info.Members.Select(member => member.Name));
            throw new InvalidOperationException(
                $"InputValue cannot edit {name}, which has several members. Give the form's model a property and an "
                    + $"input for each of them ({members}), and call {name}.TryCreate when the form is submitted."
            );
        }

        return info.Accept(new Reader(info));
    }

    public Reading Create(object? underlying) =>
        new(Info.TryCreate(underlying, out var value, out var error) ? value : null, error);

    /// <summary>Whether text holds no value. White space is one only to a character, or an untrimmed string.</summary>
    public bool IsNothing(string? text)
    {
        var keepsSpace = Underlying == typeof(char) || (Underlying == typeof(string) && !Info.Rules.Trim);
        return keepsSpace ? string.IsNullOrEmpty(text) : string.IsNullOrWhiteSpace(text);
    }

    private sealed class Reader(ValueTypeInfo info) : IValueTypeVisitor<EditedType>
    {
        public EditedType Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var rules = TSelf.Rules;
            var legal = Candidates(rules).Where(candidate => TSelf.IsValid(candidate));
            return new()
            {
                Info = info,
                Minimum = Box(rules.Minimum),
                Maximum = Box(rules.Maximum),
                MultipleOf = rules.MultipleOf,
                Choices = [.. legal.Select(choice => info.Create(choice)).Distinct()],
                Parse = (text, culture) =>
                    new(TSelf.TryParse(text, culture, out var value, out var error) ? value : null, error),
            };
        }

        private static Bound<object>? Box<T>(Bound<T>? bound)
            where T : notnull => bound is null ? null : new(bound.Value, bound.IsExclusive);

        private static IEnumerable<T> Candidates<T>(ValueRules<T> rules)
            where T : notnull
        {
            if (rules.OneOf.Count > 0)
            {
                return rules.OneOf;
            }

            if (typeof(T) == typeof(bool))
            {
                return [(T)(object)true, (T)(object)false];
            }

            if (!typeof(T).IsEnum || typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false))
            {
                return [];
            }

            var numbers = Enum.GetValuesAsUnderlyingType(typeof(T)).Cast<object>();
            return numbers.Select(number => (T)Enum.ToObject(typeof(T), number));
        }
    }
}
