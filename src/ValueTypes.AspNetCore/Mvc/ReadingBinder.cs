using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.Extensions.Primitives;
using ValueTypes.AspNetCore.Endpoints;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Reads a barricade that MVC cannot construct, such as a struct, with its generated reader.</summary>
internal sealed class ReadingBinder(IRecordField record, ModelBinderProviderContext setup) : IModelBinder
{
    private readonly bool _hasBindingAttributes = InputSpelling
        .RecordsWithin((Field)record)
        .Any(part => HasBindingAttributes(part, setup.MetadataProvider.GetMetadataForType(part.Type)));

    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var context = bindingContext;
        var isUpdate = context.IsTopLevelObject && context.Model is not null;
        if (_hasBindingAttributes || isUpdate || LeavesOutAny(context.PropertyFilter, context.ModelMetadata))
        {
            throw new InvalidOperationException(
                $"MVC cannot construct {context.ModelType.Name}, so binding attributes and TryUpdateModelAsync would "
                    + "have no effect on it. Make it a positional record class, or a class with a parameterless "
                    + "constructor, whose members are properties and whose lists are not immutable."
            );
        }

        var prefix = context.ModelName.Length == 0 ? "" : context.ModelName + ".";
        var fields = (await ReadFieldsAsync(context))
            .Where(pair => pair.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Select(pair => KeyValuePair.Create(pair.Key[prefix.Length..], pair.Value));
        var own = BarricadeForm.Pairs(fields, record).ToList();
        if (own.Count == 0 && !context.IsTopLevelObject)
        {
            return;
        }

        var result = record.Read(own, key => context.ValueProvider.GetValue(prefix + key).Culture);
        foreach (var error in result.Errors)
        {
            RequestFaults.Add(context, InputErrors.Join(context.ModelName, error.Path), error.Message);
        }

        if (!result.IsValid)
        {
            own.ForEach(pair => KeepForForm(context, prefix + pair.Key));
        }

        context.Result = result.IsValid ? ModelBindingResult.Success(result.Value) : ModelBindingResult.Failed();
    }

    // A form that is shown again takes its text from the model state.
    private static void KeepForForm(ModelBindingContext context, string key)
    {
        const int deepestKey = 30;
        if (key.Count(letter => letter is '.' or '[') < deepestKey)
        {
            context.ModelState.SetModelValue(key, context.ValueProvider.GetValue(key));
        }
    }

    // [Bind] has a filter even when it only sets a prefix. One that lists names refuses the model's own metadata.
    private static bool LeavesOutAny(Func<ModelMetadata, bool>? filter, ModelMetadata model) =>
        filter is not null && !model.Properties.Append(model).All(filter);

    private static bool HasBindingAttributes(Field record, ModelMetadata model)
    {
        var onProperties = model
            .Properties.Where(property => record.Members!.Any(member => ModelTypes.IsNamed(member, property.Name)))
            .OfType<DefaultModelMetadata>()
            .SelectMany(property => property.Attributes.PropertyAttributes ?? []);
        var onParameters = ModelTypes
            .ConstructorParameters(record.Type)
            .SelectMany(parameter => parameter.GetCustomAttributes(inherit: true));
        return LeavesOutAny(model.PropertyFilterProvider?.PropertyFilter, model)
            || onProperties.Concat(onParameters).Any(IsForBinding);

        static bool IsForBinding(object attribute) =>
            attribute is IBindingSourceMetadata or IModelNameProvider or BindNeverAttribute;
    }

    /// <summary>As in MVC, a name is taken from the first that has it of the form, the route and the query.</summary>
    private static async ValueTask<List<KeyValuePair<string, StringValues>>> ReadFieldsAsync(
        ModelBindingContext context
    )
    {
        var request = context.HttpContext.Request;
        var fields = new List<KeyValuePair<string, StringValues>>();
        if (Reads(BindingSource.Form) && request.HasFormContentType)
        {
            Add(await request.ReadFormAsync(context.HttpContext.RequestAborted));
        }

        if (Reads(BindingSource.Path))
        {
            Add(request.RouteValues.Where(IsInput).Select(AsField));
        }

        if (Reads(BindingSource.Query))
        {
            Add(request.Query);
        }

        return fields;

        bool Reads(BindingSource source) =>
            context.BindingSource is not { IsGreedy: false } own || own.CanAcceptDataFrom(source);

        // The names of the action and the page must not hide a member such as Page.
        bool IsInput(KeyValuePair<string, object?> pair) =>
            context.BindingSource == BindingSource.Path
            || !context.ActionContext.ActionDescriptor.RouteValues.ContainsKey(pair.Key);

        void Add(IEnumerable<KeyValuePair<string, StringValues>> source)
        {
            var taken = fields.Select(pair => InputNames.Key(pair.Key)).ToHashSet();
            fields.AddRange(source.Where(pair => !taken.Contains(InputNames.Key(pair.Key))));
        }
    }

    private static KeyValuePair<string, StringValues> AsField(KeyValuePair<string, object?> routeValue) =>
        new(routeValue.Key, routeValue.Value?.ToString());
}
