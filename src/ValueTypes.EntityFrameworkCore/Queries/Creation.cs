using System.Linq.Expressions;
using System.Text;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Makes a value from a primitive in SQL, under a policy, with the result that C# would give.</summary>
/// <param name="target">The database.</param>
/// <param name="isStored">Whether the value will be stored, and so must be checked.</param>
internal sealed class Creation<TSelf, T>(QueryTarget target, bool isStored)
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private readonly RuleTests<T> _tests = new(TSelf.Rules, target);

    private static ValueRules<T> Rules => TSelf.Rules;

    /// <summary>The value, or a refusal that can still run as the last step of a query.</summary>
    /// <param name="primitive">A <typeparamref name="T"/>, or a wider integer.</param>
    /// <param name="policy">What happens to a value that breaks the rules.</param>
    /// <param name="inCSharp">The same work as a call, which EF Core does not mistake for SQL's.</param>
    public Expression From(Expression primitive, ValuePolicy policy, Expression inCSharp)
    {
        if (Obstacle(policy) is { } cause)
        {
            return Markers.Refusal($"The database cannot make this {Rules.Name}: {cause}", inCSharp);
        }

        var prepared = Rules.Trim ? _tests.Trim(primitive) : primitive;
        var value = policy switch
        {
            ValuePolicy.Clamp => Clamp(prepared),
            ValuePolicy.Wrap => Wrap(prepared),
            ValuePolicy.Fallback => FallBack(prepared),
            _ => prepared,
        };
        var result = Casts.To(typeof(T), isStored ? Guard(value) : value);
        return Markers.Call(nameof(Markers.Create), [typeof(TSelf), typeof(T)], Respell(result));
    }

    private static BinaryExpression Wrap(Expression value)
    {
        var limits = Primitives.Primitive<T>.Instance.Limits;
        var first = End(Rules.Minimum, limits.Lowest, inward: 1);
        var count = Expression.Constant(End(Rules.Maximum, limits.Highest, inward: -1) - first + 1);
        var start = Expression.Constant(first);

        // SQL's remainder, like C#'s, has the sign of the dividend.
        var remainder = Expression.Modulo(Expression.Subtract(Casts.To(typeof(long), value), start), count);
        return Expression.Add(Expression.Modulo(Expression.Add(remainder, count), count), start);
    }

    private static long End(Bound<T>? bound, T limit, int inward) =>
        bound is { } declared
            ? (long)Integers.ToNumber(declared.Value) + (declared.IsExclusive ? inward : 0)
            : (long)Integers.ToNumber(limit);

    // A listed string is kept in its declared spelling.
    private static Expression Respell(Expression value)
    {
        var spellings = Rules.IgnoreCase ? Rules.OneOf : [];
        return spellings.Aggregate(value, (otherwise, listed) =>
            Expression.Condition(RuleTests<T>.IsCaseless(value, listed), Expression.Constant(listed), otherwise)
        );
    }

    private string? Obstacle(ValuePolicy policy)
    {
        if (Rules.Normalize is not null)
        {
            return "it has a Normalize hook";
        }

        if (Rules.UpperCase || Rules.LowerCase)
        {
            return "SQL would not change its case as .NET does";
        }

        var listsAccents = Rules.OneOf.Any(listed => listed is string text && !Ascii.IsValid(text));
        if (Rules.IgnoreCase && listsAccents)
        {
            return "it may ignore case only in ASCII letters";
        }

        var fitsInLong = Type.GetTypeCode(typeof(T)) is >= TypeCode.SByte and <= TypeCode.UInt32;
        if (policy == ValuePolicy.Wrap && !fitsInLong)
        {
            return "SQL would not wrap it exactly";
        }

        return isStored || policy == ValuePolicy.Fallback ? _tests.Obstacle : null;
    }

    private static Expression Clamp(Expression value)
    {
        // A wider integer can lie beyond the primitive's own limits too.
        var isWider = value.Type != typeof(T);
        var result = value;
        if (Rules.Maximum is not null || isWider)
        {
            var highest = RuleTests<T>.Constant(Rules.Highest, value.Type);
            result = Expression.Condition(Expression.GreaterThan(value, highest), highest, result);
        }

        if (Rules.Minimum is not null || isWider)
        {
            var lowest = RuleTests<T>.Constant(Rules.Lowest, value.Type);
            result = Expression.Condition(Expression.LessThan(value, lowest), lowest, result);
        }

        return result;
    }

    private Expression FallBack(Expression value) =>
        _tests.IsInvalid(value) is { } isInvalid
            ? Expression.Condition(isInvalid, RuleTests<T>.Constant(Rules.Fallback!, value.Type), value)
            : value;

    // A CHECK constraint can be missing or looser than the rules, and a row that breaks them cannot be read.
    private Expression Guard(Expression value)
    {
        // A DateTime's literal depends on the column's type, which only the constraint knows.
        var isLeftToConstraint = typeof(T) == typeof(DateTime) && target.HasCheckConstraints;
        if (isLeftToConstraint || !target.CanFail)
        {
            return value;
        }

        var stored = RoundAsColumn(value);
        if (_tests.IsInvalid(stored) is not { } isInvalid)
        {
            return stored;
        }

        var message = $"ExecuteUpdate computed a value that breaks the rules of {Rules.Name}, so no row was changed";
        return Failure.When(isInvalid, message, stored, target);
    }

    // A column with a scale rounds the primitive too. SQLite has no such column.
    private Expression RoundAsColumn(Expression value) =>
        Rules.DecimalPlaces is { } places && !target.IsSqlite
            ? Expression.Call(typeof(Math), nameof(Math.Round), [], value, Expression.Constant(places))
            : value;
}
