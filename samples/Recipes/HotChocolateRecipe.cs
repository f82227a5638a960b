using System.Diagnostics.CodeAnalysis;
using HotChocolate;
using HotChocolate.Configuration;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using HotChocolate.Types.Descriptors.Configurations;
using HotChocolate.Utilities;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Gives each value type its primitive's scalar, or <c>String</c> if there is none, and shows the client why a value
/// was refused: <c>AddGraphQLServer().AddValueTypes(assembly.GetTypes())</c>. A value with several members is an
/// object.
/// </summary>
public static class HotChocolateRecipe
{
    private static readonly Dictionary<Type, Type> Scalars = new()
    {
        [typeof(bool)] = typeof(BooleanType),
        [typeof(sbyte)] = typeof(ByteType),
        [typeof(byte)] = typeof(UnsignedByteType),
        [typeof(short)] = typeof(ShortType),
        [typeof(ushort)] = typeof(UnsignedShortType),
        [typeof(int)] = typeof(IntType),
        [typeof(uint)] = typeof(UnsignedIntType),
        [typeof(long)] = typeof(LongType),
        [typeof(ulong)] = typeof(UnsignedLongType),
        [typeof(float)] = typeof(FloatType),
        [typeof(double)] = typeof(FloatType),
        [typeof(decimal)] = typeof(DecimalType),
        [typeof(string)] = typeof(StringType),
        [typeof(Guid)] = typeof(UuidType),
        [typeof(Uri)] = typeof(UriType),
        [typeof(DateOnly)] = typeof(LocalDateType),
        [typeof(TimeOnly)] = typeof(LocalTimeType),
        [typeof(TimeSpan)] = typeof(DurationType),
        [typeof(DateTime)] = typeof(DateTimeType),
        [typeof(DateTimeOffset)] = typeof(DateTimeType),
    };

    public static IRequestExecutorBuilder AddValueTypes(
        this IRequestExecutorBuilder builder,
        params IEnumerable<Type> types
    )
    {
        var singles = types.Select(ValueTypeInfo.Find).OfType<ValueTypeInfo>().Where(info => info.Members.Count == 0);
        foreach (var info in singles)
        {
            builder.BindRuntimeType(info.Type, SchemaType(info.UnderlyingType) ?? typeof(StringType));
        }

        return builder.AddTypeConverter<Conversions>().TryAddTypeInterceptor<MembersOnly>().AddErrorFilter(WithReason);
    }

    private static Type? SchemaType(Type primitive) =>
        primitive.IsEnum ? typeof(EnumType<>).MakeGenericType(primitive) : Scalars.GetValueOrDefault(primitive);

    private static IError WithReason(IError error) =>
        error.Exception?.GetBaseException() switch
        {
            InvalidValueException refused => error.WithMessage(refused.Error.Message),
            ValueFormatException refused => error.WithMessage(refused.Error.Message),
            _ => error,
        };

    private sealed class Conversions : IChangeTypeProvider
    {
        public bool TryCreateConverter(
            Type source,
            Type target,
            ChangeTypeProvider root,
            [NotNullWhen(true)] out ChangeType? converter
        )
        {
            converter = (Single(source), Single(target)) switch
            {
                ({ } info, null) => Unwrapping(info, target, root),
                (null, { } info) => Creating(info, source, root),
                _ => null,
            };
            return converter is not null;
        }

        private static ChangeType? Unwrapping(ValueTypeInfo info, Type target, ChangeTypeProvider root)
        {
            if (SchemaType(info.UnderlyingType) is null)
            {
                return target == typeof(string) ? value => info.Format(value!) : null;
            }

            return Between(info.UnderlyingType, target, root) is { } convert
                ? value => convert(info.Unwrap(value!))
                : null;
        }

        private static ChangeType? Creating(ValueTypeInfo info, Type source, ChangeTypeProvider root)
        {
            if (SchemaType(info.UnderlyingType) is null)
            {
                return source == typeof(string) ? text => info.Parse((string?)text) : null;
            }

            return Between(source, info.UnderlyingType, root) is { } convert
                ? value => info.Create(convert(value))
                : null;
        }

        // A scalar may hold another type than the primitive, as Float holds a double for a float.
        private static ChangeType? Between(Type source, Type target, ChangeTypeProvider root)
        {
            if (source == target)
            {
                return value => value;
            }

            return root(source, target, out var convert) ? convert : null;
        }

        // Hot Chocolate lifts a converter to nullables itself.
        private static ValueTypeInfo? Single(Type type) =>
            ValueTypeInfo.Find(type) is { Members.Count: 0 } info && info.Type == type ? info : null;
    }

    private sealed class MembersOnly : TypeInterceptor
    {
        public override void OnBeforeCompleteName(
            ITypeCompletionContext completionContext,
            TypeSystemConfiguration configuration
        )
        {
            if (configuration is ObjectTypeConfiguration type && ValueTypeInfo.Find(type.RuntimeType) is not null)
            {
                var flag = type.Fields.FirstOrDefault(field => field.Member?.Name == nameof(IValueType.IsInitialized));
                type.Fields.Remove(flag!);
            }
        }
    }
}
