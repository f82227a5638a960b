using System.Linq.Expressions;
using System.Reflection;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>A type's rules as a test on its primitive that EF Core can translate.</summary>
internal sealed class RuleTests<T>(ValueRules<T> rules, QueryTarget target)
    where T : notnull
{
    private static readonly MethodInfo TrimCharacters = typeof(string).GetMethod(
        nameof(string.Trim),
        [typeof(char[])]
    )!;

    private static readonly char[] WhiteSpace =
    [
        .. Enumerable.Range(0, char.MaxValue).Select(code => (char)code).Where(char.IsWhiteSpace),
    ];

    /// <summary>Why the database cannot test every rule, or null if it can.</summary>
    public string? Obstacle
    {
        get
        {
            if (rules.Validate is not null)
            {
                return "it cannot run the Validate hook";
            }

            if (typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false) && rules.OneOf.Count == 0)
            {
                return "it cannot test a combination of flags";
            }

            var canMatch = rules.Pattern is null || SqlPatterns.CanMatch(rules.Pattern, target);
            return canMatch ? null : "it cannot test the pattern";
        }
    }

    private IReadOnlyList<T> Listed =>
        typeof(T).IsEnum && rules.OneOf.Count == 0 ? (T[])Enum.GetValues(typeof(T)) : rules.OneOf;

    // SQLite computes in 64 bits and then in reals, up to infinity. It cannot hold the top of a ulong.
    private bool OverflowsUnnoticed =>
        target.IsSqlite
        && !typeof(T).IsEnum
        && Type.GetTypeCode(typeof(T))
            is (>= TypeCode.SByte and <= TypeCode.Int64)
                or TypeCode.Single
                or TypeCode.Double;

    public static Expression Constant(T value, Type type)
    {
        if (value is float single)
        {
            return Casts.Exact(single);
        }

        object constant = value switch
        {
            DateTime time => DateTime.SpecifyKind(time, DateTimeKind.Utc),
            DateTimeOffset moment => moment.ToUniversalTime(),
            _ => value,
        };
        return Casts.To(type, Expression.Constant(constant));
    }

    public static Expression IsCaseless(Expression text, T listed) =>
        Expression.Equal(
            Expression.Call(text, nameof(string.ToUpper), []),
            Expression.Constant(listed.ToString()!.ToUpperInvariant())
        );

    /// <summary>Left to itself, SQLite trims only spaces.</summary>
    public Expression Trim(Expression text) =>
        target.IsSqlite
            ? Expression.Call(text, TrimCharacters, Expression.Constant(WhiteSpace))
            : Expression.Call(text, nameof(string.Trim), []);

    /// <summary>Null if every value is valid.</summary>
    public Expression? IsInvalid(Expression value)
    {
        var faults = (typeof(T) == typeof(string) ? TextFaults(value) : QuantityFaults(value)).ToList();
        if (Listed.Count > 0)
        {
            faults.Add(Expression.Not(Listed.Select(listed => IsEqual(value, listed)).Aggregate(Expression.OrElse)));
        }

        if (faults.Count == 0)
        {
            return null;
        }

        var type = value.Type.IsValueType ? typeof(Nullable<>).MakeGenericType(value.Type) : value.Type;
        var isPresent = Expression.NotEqual(Casts.To(type, value), Expression.Constant(null, type));
        return Expression.AndAlso(isPresent, faults.Aggregate(Expression.OrElse));
    }

    // SQLite holds a decimal as text, where 1.5 is not equal to 1.50, but it can order them.
    private static BinaryExpression Differs(Expression left, Expression right) =>
        left.Type == typeof(decimal)
            ? Expression.OrElse(Expression.LessThan(left, right), Expression.GreaterThan(left, right))
            : Expression.NotEqual(left, right);

    private static BinaryExpression HasRemainder(Expression value, object step)
    {
        var type = Type.GetTypeCode(value.Type) < TypeCode.Int32 ? typeof(int) : value.Type;
        var remainder = Expression.Modulo(Casts.To(type, value), Casts.To(type, Expression.Constant(step)));
        return Differs(remainder, Expression.Constant(Integers.FromNumber(0, type)));
    }

    private Expression IsEqual(Expression value, T listed) =>
        rules.IgnoreCase ? IsCaseless(value, listed) : Expression.Not(Differs(value, Constant(listed, value.Type)));

    private IEnumerable<Expression> QuantityFaults(Expression value)
    {
        var mayOverflow = value.Type != typeof(T) || OverflowsUnnoticed;
        if (rules.Minimum is not null || mayOverflow)
        {
            yield return Expression.LessThan(value, Constant(rules.Lowest, value.Type));
        }

        if (rules.Maximum is not null || mayOverflow)
        {
            yield return Expression.GreaterThan(value, Constant(rules.Highest, value.Type));
        }

        if (rules.NonZero)
        {
            yield return IsEqual(value, default!);
        }

        if (rules.HasStep)
        {
            yield return HasRemainder(value, rules.MultipleOf!);
        }

        if (rules.DecimalPlaces is { } places)
        {
            yield return HasRemainder(value, new decimal(1, 0, 0, isNegative: false, (byte)places));
        }
    }

    private IEnumerable<Expression> TextFaults(Expression text)
    {
        var length = Expression.Property(text, nameof(string.Length));
        if (rules.MinLength is { } shortest and > 0)
        {
            yield return Expression.LessThan(length, Expression.Constant(shortest));
        }

        if (rules.MaxLength is { } longest and < int.MaxValue)
        {
            yield return Expression.GreaterThan(length, Expression.Constant(longest));
        }

        if (rules.NotBlank)
        {
            yield return target.IsSqlite
                ? Expression.Equal(Trim(text), Expression.Constant(""))
                : Expression.Call(typeof(string), nameof(string.IsNullOrWhiteSpace), [], text);
        }

        if (rules.Pattern is { } pattern)
        {
            yield return Expression.Not(SqlPatterns.IsMatch(text, pattern, rules.IgnoreCase, target));
        }
    }
}
