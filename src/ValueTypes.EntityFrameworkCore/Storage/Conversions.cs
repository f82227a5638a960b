using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.CompilerServices;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>Makes and recognizes the converters that store a value type as its primitive.</summary>
internal static class Conversions
{
    public static Type ConverterType(Type valueType, Type storedType) =>
        typeof(StoredValueConverter<,>).MakeGenericType(valueType, storedType);

    public static ValueConverter ToPrimitive(ValueTypeAdapter adapter) => AsStored(adapter.Accept(new Plain()));

    public static ValueConverter AsStored(ValueConverter plain)
    {
        var type = ConverterType(plain.ModelClrType, plain.ProviderClrType);
        const BindingFlags flags = BindingFlags.Instance | BindingFlags.NonPublic;
        return (ValueConverter)Activator.CreateInstance(type, flags, null, [plain], null)!;
    }

    /// <summary>Unwraps the primitive, and then converts it as EF Core would.</summary>
    public static ValueConverter Standard(Type valueType, Type storedType)
    {
        var adapter = ValueTypeAdapter.Find(valueType)!;
        var plain = adapter.Accept(new Plain());
        return storedType == adapter.UnderlyingType
            ? plain
            : plain.ComposeWith(BuiltIn(adapter.UnderlyingType, storedType)!.Value.Create());
    }

    /// <summary>EF Core's conversion for a primitive, or for a value type's primitive. Null if it has none.</summary>
    public static ValueConverter? Between(Type type, Type storedType)
    {
        var adapter = ValueTypeAdapter.Find(type);
        if (BuiltIn(adapter?.UnderlyingType ?? type, storedType) is not { } builtIn)
        {
            return null;
        }

        return adapter is null ? builtIn.Create() : AsStored(Standard(type, storedType));
    }

    public static ValueConverterInfo? BuiltIn(Type primitive, Type storedType)
    {
#pragma warning disable EF1001 // The dependencies are empty, and a compiled model has no services to take them from.
        var selector = new ValueConverterSelector(new ValueConverterSelectorDependencies());
#pragma warning restore EF1001
        var standard = selector.Select(primitive, storedType).Cast<ValueConverterInfo?>().FirstOrDefault();
        return standard ?? (storedType == typeof(string) ? AsText(primitive) : null);
    }

    /// <summary>Null unless the type has a parser, and is not a built-in number or the like.</summary>
    public static Type? TextConverterType(Type type)
    {
        var isParsable = Array.Exists(type.GetInterfaces(), contract =>
            contract.Name == typeof(IParsable<>).Name && contract.GenericTypeArguments[0] == type
        );
        return isParsable && Type.GetTypeCode(type) == TypeCode.Object
            ? typeof(TextConverter<>).MakeGenericType(type)
            : null;
    }

    public static bool IsOurs(ValueConverter converter) =>
        converter.GetType() is { IsGenericType: true } type
        && type.GetGenericTypeDefinition() == typeof(StoredValueConverter<,>);

    /// <summary>True for our converter, and for one of the user's own that only unwraps the value.</summary>
    public static bool StoresPrimitive(ValueConverter converter)
    {
        if (IsOurs(converter))
        {
            return true;
        }

        return converter.ConvertToProviderExpression.Body switch
        {
            MemberExpression { Member.Name: "Value", Expression: ParameterExpression } => true,
            UnaryExpression { Method.Name: "op_Explicit", Operand: ParameterExpression } cast => cast.Type
                == ValueTypeAdapter.Find(converter.ModelClrType)?.UnderlyingType,
            _ => false,
        };
    }

    private static ValueConverterInfo? AsText(Type primitive) =>
        TextConverterType(primitive) is { } converter
            ? new(primitive, typeof(string), _ => (ValueConverter)Activator.CreateInstance(converter)!)
            : null;

    // A compiled model can hold these expressions as source, so they name only public members.
    private sealed class Plain : IValueTypeVisitor<ValueConverter>
    {
        public ValueConverter Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var value = Expression.Parameter(typeof(TSelf), "value");
            var stored = Expression.Parameter(typeof(T), "stored");
            var constructor = typeof(TSelf).GetConstructor([typeof(T)])!;
            return new ValueConverter<TSelf, T>(
                Expression.Lambda<Func<TSelf, T>>(Expression.Property(value, "Value"), value),
                Expression.Lambda<Func<T, TSelf>>(
                    Expression.New(constructor, TSelf.Rules.Utc ? InUtc(stored) : stored),
                    stored
                )
            );
        }

        // Most columns do not keep the kind of the time that was written to them.
        private static Expression InUtc(ParameterExpression stored)
        {
            var converted = Expression.Call(stored, nameof(DateTime.ToUniversalTime), []);
            if (stored.Type != typeof(DateTime))
            {
                return converted;
            }

            var isLocal = Expression.Equal(
                Expression.Property(stored, nameof(DateTime.Kind)),
                Expression.Constant(DateTimeKind.Local)
            );
            var labelled = Expression.Call(
                typeof(DateTime),
                nameof(DateTime.SpecifyKind),
                [],
                stored,
                Expression.Constant(DateTimeKind.Utc)
            );
            return Expression.Condition(isLocal, converted, labelled);
        }
    }
}
