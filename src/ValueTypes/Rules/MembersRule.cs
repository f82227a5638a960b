using System.Runtime.CompilerServices;
using ValueTypes.Primitives;

namespace ValueTypes.Rules;

/// <summary>Refuses what is no member of an enum, nor a combination of its flags. It needs no attribute.</summary>
internal static class MembersRule<T>
    where T : notnull
{
    private static readonly Violation Undefined = new(ValueErrorCode.NotOneOf, _ =>
        $"must be {Primitive<T>.Instance.Expectation}"
    );

    /// <summary>A list leaves fewer values, and words the refusal itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules<T> rules, T value) =>
        typeof(T).IsEnum && rules.OneOf.Count == 0 && !Primitive<T>.Instance.IsDefined(value) ? Undefined : null;
}
