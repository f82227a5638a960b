using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.Json;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>
/// EF Core maps a list only if it can write the elements as JSON. The in-memory provider asks no plug-in about a
/// struct, but it does ask this service.
/// </summary>
internal sealed class ListElements(IJsonValueReaderWriterSource inner, IServiceProvider services)
    : IJsonValueReaderWriterSource
{
    public JsonValueReaderWriter? FindReaderWriter(Type type)
    {
        if (ValueTypeAdapter.Find(type) is not { } adapter)
        {
            return inner.FindReaderWriter(type);
        }

        var primitive = services.GetRequiredService<ITypeMappingSource>().FindMapping(adapter.UnderlyingType);
        return primitive?.WithComposedConverter(Conversions.ToPrimitive(adapter)).JsonValueReaderWriter;
    }
}
