using System.ComponentModel;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace ValueTypes.EntityFrameworkCore.CompilerServices;

/// <summary>For compiled models: compares text keys as a collation that ignores case does.</summary>
/// <typeparam name="TKey">A value type over text, or <see cref="string"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CaselessKeyComparer<TKey>() : ValueComparer<TKey>(AreEqual(), Hash(), key => key)
{
    private static readonly Expression IgnoringCase = Expression.Constant(StringComparison.OrdinalIgnoreCase);

    // A compiled model can hold these expressions as source, so they name only public members.
    private static Expression<Func<TKey?, TKey?, bool>> AreEqual()
    {
        var left = Expression.Parameter(typeof(TKey), "left");
        var right = Expression.Parameter(typeof(TKey), "right");
        var noText = Expression.Constant(null, typeof(string));
        Expression[] texts = [WithText(left, text => text, noText), WithText(right, text => text, noText)];
        var body = Expression.Call(typeof(string), nameof(string.Equals), [], [.. texts, IgnoringCase]);
        return Expression.Lambda<Func<TKey?, TKey?, bool>>(body, left, right);
    }

    private static Expression<Func<TKey, int>> Hash()
    {
        var key = Expression.Parameter(typeof(TKey), "key");
        var body = WithText(
            key,
            text => Expression.Call(text, nameof(GetHashCode), [], IgnoringCase),
            Expression.Constant(0)
        );
        return Expression.Lambda<Func<TKey, int>>(body, key);
    }

    private static Expression WithText(ParameterExpression key, Func<Expression, Expression> use, Expression ifUnset)
    {
        if (key.Type == typeof(string))
        {
            return use(key);
        }

        var isSet = Expression.Property(key, nameof(IValueType.IsInitialized));
        return Expression.Condition(isSet, use(Expression.Property(key, "Value")), ifUnset);
    }
}
