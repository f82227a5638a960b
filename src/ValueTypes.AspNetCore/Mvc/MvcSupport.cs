using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using ValueTypes.AspNetCore.Json;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Puts our binders around MVC's own.</summary>
internal static class MvcSupport
{
    public static void Install(MvcOptions options)
    {
        // After the binders for bodies, headers and services, which choose by source and not by type.
        var providers = options.ModelBinderProviders;
        var firstByType = providers.ToList().FindIndex(provider => provider is FloatingPointTypeModelBinderProvider);
        providers.Insert(Math.Max(firstByType, 0), new ByType(options));
        if (providers.OfType<BodyModelBinderProvider>().FirstOrDefault() is { } body)
        {
            providers.Insert(providers.IndexOf(body), new ForBody(body, options));
        }

        options.ModelMetadataDetailsProviders.Add(new UnsetReadFilter());
        options.ModelValidatorProviders.Add(new UnsetValidator());
        options.Filters.Add(new ProblemFilter());
    }

    private sealed class ByType(MvcOptions options) : IModelBinderProvider
    {
        public IModelBinder? GetBinder(ModelBinderProviderContext context)
        {
            if (ValueTypeAdapter.Find(context.Metadata.ModelType) is { } adapter)
            {
                return new ValueTypeBinder(adapter);
            }

            if (ModelTypes.CompositeOf(context.Metadata.ModelType) is { } composite)
            {
                return new CompositeBinder(composite);
            }

            if (!ModelTypes.HoldsBarricades(context.Metadata.ModelType))
            {
                return null;
            }

            var binder = ForBarricade(context) ?? FrameworkBinder(context);
            return binder is null ? null : new UpdateScope(binder);
        }

        private IModelBinder? ForBarricade(ModelBinderProviderContext context)
        {
            var type = context.Metadata.UnderlyingOrModelType;
            if (ModelTypes.RecordOf(type) is not { } record)
            {
                return null;
            }

            var members = BoundMember.AllOf(record, context.Metadata);
            if (members is not null && FrameworkBinder(context) is { } own)
            {
                return new BarricadeBinder(record, members, own);
            }

            // The reader cannot make a subclass.
            return ((Field)record).Type == type ? new ReadingBinder(record, context) : null;
        }

        private IModelBinder? FrameworkBinder(ModelBinderProviderContext context) =>
            options
                .ModelBinderProviders.SkipWhile(provider => provider != this)
                .Skip(1)
                .Select(provider => provider.GetBinder(context))
                .FirstOrDefault(binder => binder is not null);
    }

    private sealed class ForBody(BodyModelBinderProvider framework, MvcOptions options) : IModelBinderProvider
    {
        private JsonSerializerOptions? Json =>
            options.InputFormatters.OfType<SystemTextJsonInputFormatter>().FirstOrDefault()?.SerializerOptions;

        public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
            framework.GetBinder(context) is { } own
                ? new BodyBinder(own, Json is { } json ? WholeBody.For(context.Metadata.ModelType, json) : null)
                : null;
    }
}
