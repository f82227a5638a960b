using System.Diagnostics;
using System.Linq.Expressions;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// The calls that <see cref="QueryRewriter"/> leaves for <see cref="ValueTranslator"/>. Their bodies run where EF Core
/// evaluates part of a projection itself.
/// </summary>
internal static class Markers
{
    public static MethodCallExpression Call(string name, Type[] typeArguments, params Expression[] arguments) =>
        Expression.Call(typeof(Markers), name, typeArguments, arguments);

    /// <summary>Runs in C# in the last projection, and anywhere else fails to translate with the cause.</summary>
    public static Expression Refusal(string cause, Expression inCSharp)
    {
        var reason = $"{cause}. Work with .Value in the query, or load the rows and do it in C#.";
        return Call(nameof(NotInSql), [inCSharp.Type], Expression.Constant(reason), inCSharp);
    }

    public static TSelf Create<TSelf, T>(T value)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => ValueTypeAdapter<TSelf, T>.Create(value);

    public static T? ValueOrNull<TSelf, T>(TSelf? value)
        where TSelf : struct, IValueType<TSelf, T>
        where T : struct => value?.Value;

    /// <summary>Has no translation, so EF Core's own error shows the reason.</summary>
    public static T NotInSql<T>(string reason, T value)
    {
        _ = reason;
        return value;
    }

    /// <summary>The value if the text reads as zero, and otherwise an error that shows the text.</summary>
    public static T UnlessFailed<T>(T value, string text, int zero) =>
        throw new UnreachableException("It is only made for ExecuteUpdate, which is translated whole.");
}
