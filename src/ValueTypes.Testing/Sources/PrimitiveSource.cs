using System.Reflection;
using ValueTypes.Scales;

namespace ValueTypes.Sources;

/// <summary>Chooses the source for an underlying type.</summary>
internal static class PrimitiveSource
{
    public static PrimitiveSource<T> For<T>(string name, ValueRules<T> rules, Func<T, bool> isValid)
        where T : notnull
    {
        var subject = new Subject<T>(name, rules, isValid);
        if (subject is Subject<string> text)
        {
            return (PrimitiveSource<T>)(object)new TextSource(text);
        }

        if (Scale.For(rules) is { } scale)
        {
            return new OrderedSource<T>(subject, scale);
        }

        return typeof(T).IsEnum ? new EnumSource<T>(subject) : new OtherSource<T>(subject);
    }

    /// <summary>For a plain member, whose type is known only at run time.</summary>
    public static Source For(ValueTypeInfo owner, ValueTypeMember member)
    {
        var make = typeof(PrimitiveSource).GetMethod(nameof(ForMember), BindingFlags.NonPublic | BindingFlags.Static)!;
        var type = Nullable.GetUnderlyingType(member.Type) ?? member.Type;
        return make.MakeGenericMethod(type)
            .CreateDelegate<Func<string, ValueTypeMember, Source>>()($"{owner.Type.Name}.{member.Name}", member);
    }

    private static PrimitiveSource<T> ForMember<T>(string name, ValueTypeMember member)
        where T : notnull => For(name, (ValueRules<T>)member.Rules!, value => member.IsValid(value));
}

/// <summary>What values are wanted for.</summary>
/// <param name="Name">How an error names it.</param>
/// <param name="Rules">What the candidates are aimed at.</param>
/// <param name="IsValid">The judge of every candidate, hooks included.</param>
internal sealed record Subject<T>(string Name, ValueRules<T> Rules, Func<T, bool> IsValid)
    where T : notnull;
