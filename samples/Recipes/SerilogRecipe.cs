using System.Diagnostics.CodeAnalysis;
using Serilog;
using Serilog.Core;
using Serilog.Data;
using Serilog.Events;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Logs a value type as its primitive, and a <c>Sensitive</c> one as <c>***</c>. After every other enricher:
/// <c>configuration.WithValueTypes(assembly.GetTypes())</c>. Text from <c>ToString</c> cannot be masked: that of
/// <c>{$Pin}</c>, or of an object or dictionary logged without <c>@</c>.
/// </summary>
public static class SerilogRecipe
{
    public static LoggerConfiguration WithValueTypes(
        this LoggerConfiguration configuration,
        params IEnumerable<Type> types
    )
    {
        // Without @, Serilog asks no policy, and turns every type that is not a listed scalar into text.
        foreach (var info in types.Select(ValueTypeInfo.Find).OfType<ValueTypeInfo>())
        {
            configuration.Destructure.AsScalar(info.Type);
        }

        var rewriter = new Rewriter();
        return configuration.Destructure.With(rewriter).Enrich.With(rewriter);
    }

    private static LogEventPropertyValue Describe(object? value)
    {
        if (value is null || ValueTypeInfo.Find(value.GetType()) is not { } info)
        {
            return new ScalarValue(value);
        }

        if (info.Rules.IsSensitive)
        {
            return new ScalarValue("***");
        }

        // An enricher that threw would leave the event's other values unmasked.
        if (!info.IsInitialized(value))
        {
            return new ScalarValue($"(unset {info.Type.Name})");
        }

        var underlying = info.Unwrap(value);

        if (info.Members.Count == 0)
        {
            return new ScalarValue(underlying);
        }

        var members = info.Members.Zip((object?[])underlying, (member, part) =>
            new LogEventProperty(member.Name, Describe(part))
        );
        return new StructureValue(members, info.Type.Name);
    }

    private sealed class Rewriter : LogEventPropertyValueRewriter<object?>, ILogEventEnricher, IDestructuringPolicy
    {
        public bool TryDestructure(
            object value,
            ILogEventPropertyValueFactory propertyValueFactory,
            [NotNullWhen(true)] out LogEventPropertyValue? result
        )
        {
            result = IsValueType(value) ? Describe(value) : null;
            return result is not null;
        }

        public void Enrich(LogEvent logEvent, ILogEventPropertyFactory propertyFactory)
        {
            foreach (var (name, value) in logEvent.Properties.ToList())
            {
                logEvent.AddOrUpdateProperty(new(name, Visit(null, value)));
            }
        }

        protected override LogEventPropertyValue VisitScalarValue(object? state, ScalarValue scalar) =>
            IsValueType(scalar.Value) ? Describe(scalar.Value) : scalar;

        private static bool IsValueType(object? value) =>
            value is not null && ValueTypeInfo.Find(value.GetType()) is not null;
    }
}
