using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.Extensions.Logging;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>
/// SQL Server rounds a decimal with no scale to two places. EF Core warns of that only for a plain decimal, so this
/// raises the same event for a value type.
/// </summary>
internal sealed class DecimalScaleWarning(IDiagnosticsLogger<DbLoggerCategory.Model.Validation> logger)
    : IModelFinalizingConvention
{
    private const string EventName = "DecimalTypeDefaultWarning";
    private const string Message =
        "The decimal property '{Property}' of '{Type}' has no scale, so its values will be silently truncated to two "
        + "decimal places. Put [DecimalPlaces] on its value type, or configure it with HasPrecision or HasColumnType.";

    private static readonly EventId Event = new(
        CoreEventId.ProviderBaseId,
        $"{DbLoggerCategory.Model.Validation.Name}.{EventName}"
    );

    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        foreach (var property in ValueProperty.AllOf(modelBuilder.Metadata).Where(IsDecimalColumn).Where(HasNoScale))
        {
            Warn(property);
        }
    }

    private static bool IsDecimalColumn(IConventionProperty property) =>
        ValueProperty.From(property)?.Adapter.UnderlyingType == typeof(decimal)
        && !property.DeclaringType.IsMappedToJson()
        && !property.IsForeignKey();

    private static bool HasNoScale(IConventionProperty property) =>
        property[RelationalAnnotationNames.ColumnType] is null
        && property.GetPrecision() is null
        && property.GetScale() is null;

    private void Warn(IConventionProperty property)
    {
        var owner = property.DeclaringType.DisplayName();
        var definition = new EventDefinition<string, string>(
            logger.Options,
            Event,
            LogLevel.Warning,
            $"SqlServerEventId.{EventName}",
            level => LoggerMessage.Define<string, string>(level, Event, Message)
        );
        if (logger.ShouldLog(definition))
        {
            definition.Log(logger, property.Name, owner);
        }

        if (logger.NeedsEventData(definition, out var toDiagnosticSource, out var toSimpleLog))
        {
            var text = definition.GenerateMessage(property.Name, owner);
            var data = new PropertyEventData(definition, (_, _) => text, property);
            logger.DispatchEventData(definition, data, toDiagnosticSource, toSimpleLog);
        }
    }
}
