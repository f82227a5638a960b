using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Lets MVC bind a barricade as any model, with input names before that and the checks after.</summary>
internal sealed class BarricadeBinder(IRecordField record, BoundMember[] members, IModelBinder framework) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var context = bindingContext;
        if (!context.IsTopLevelObject && IsSpare(context))
        {
            return;
        }

        var isUpdate = UpdateScope.IsUpdate(context);
        var isOutermost = context.ValueProvider is not InputNameProvider;
        var errorsBefore = context.ModelState.ErrorCount;
        var values = await BindWithInputNamesAsync(context, isUpdate);
        var model = context.Result.Model;
        if (model is null && context.ModelState.ErrorCount == errorsBefore)
        {
            return;
        }

        foreach (var member in members.Where(member => member.IsOpen(context)))
        {
            var key = member.KeyUnder(context.ModelName);
            foreach (var fault in FaultsOf(member, context, values, isUpdate))
            {
                RequestFaults.Add(context, key + fault.Path, fault.Message);
            }
        }

        var areMembersValid = context.ModelState.ErrorCount == errorsBefore && !context.ModelState.HasReachedMaxErrors;
        if (areMembersValid && RecordCheck.OfWhole(record, model!) is { } refusal)
        {
            RequestFaults.Add(context, context.ModelName, refusal.Message);
        }

        if (isOutermost && !areMembersValid)
        {
            RequestFaults.Mark(context.HttpContext).Records.Add((context.ModelName, (Field)record));
        }
    }

    // A part of a form that was left blank is absent, and not a record with every member missing.
    private static bool IsSpare(ModelBindingContext context) =>
        context.Model is null
        && context.ValueProvider is InputNameProvider values
        && values.ContainsPrefix(context.ModelName)
        && InputNameProvider.IsBlank(values, context.ModelName);

    private static List<InputError> FaultsOf(
        BoundMember bound,
        ModelBindingContext context,
        IValueProvider values,
        bool isUpdate
    )
    {
        var key = bound.KeyUnder(context.ModelName);
        if (context.ModelState.GetFieldValidationState(key) == ModelValidationState.Invalid)
        {
            return [];
        }

        var member = bound.Member;
        var model = context.Result.Model;
        var value = model is null ? null : bound.Read(model);
        var isGiven = context.ModelState[key]?.RawValue is not null || values.ContainsPrefix(key);
        var isAbsent = !isGiven && !isUpdate && ModelTypes.IsDefault(value);
        if (isAbsent && member.IsRequired)
        {
            return [InputErrors.At("", member.Field.Missing)];
        }

        if (model is null)
        {
            return [];
        }

        var misread = bound.Target.BindingSource is null ? Misread(member.Field, values.GetValue(key), value) : null;
        return misread is { } fault
            ? [InputErrors.At("", fault)]
            : RecordCheck.OfMember(model.GetType(), member, value);
    }

    /// <summary>MVC drops a group separator wherever it stands, so that 19.5 is 195 in German.</summary>
    private static ValueError? Misread(Field field, ValueProviderResult given, object? value)
    {
        if (field.Kind != ScalarKind.Real || value is not IConvertible number || given.FirstValue is not { } text)
        {
            return null;
        }

        const NumberStyles styles = NumberStyles.Float | NumberStyles.AllowThousands;
        var isByFramework =
            double.TryParse(text, styles, given.Culture, out var read) && (float)read == number.ToSingle(null);
        var isGrouped = text.Contains(given.Culture.NumberFormat.NumberGroupSeparator, StringComparison.Ordinal);
        return isByFramework && isGrouped ? field.Bare.CheckText(text, given.Culture) : null;
    }

    private async Task<IValueProvider> BindWithInputNamesAsync(ModelBindingContext context, bool isUpdate)
    {
        var (values, filter) = (context.ValueProvider, context.PropertyFilter);
        var posted = values is InputNameProvider ? values : KeySpellings.AddTo(values, context.HttpContext.Request);
        var renamed = new InputNameProvider(posted, context.ModelName, members, isUpdate);

        // A member with a source of its own starts again from all the providers.
        var standard = context as DefaultModelBindingContext;
        var allValues = standard?.OriginalValueProvider;
        standard?.OriginalValueProvider = new InputNameProvider(allValues!, context.ModelName, members, isUpdate);
        context.ValueProvider = renamed;
        context.PropertyFilter = target => TakesInput(target) && filter?.Invoke(target) != false;
        try
        {
            await framework.BindModelAsync(context);
            return renamed;
        }
        finally
        {
            (context.ValueProvider, context.PropertyFilter) = (values, filter);
            standard?.OriginalValueProvider = allValues!;
        }
    }

    // [JsonIgnore] leaves a property out of a barricade, unless it asks for a source or a binder by name.
    private bool TakesInput(ModelMetadata target) =>
        target.BindingSource is not null
        || Array.Exists(members, bound => ModelTypes.IsNamed(bound.Member, target.Name))
        || IsAddedBySubclass(target);

    private bool IsAddedBySubclass(ModelMetadata target) => !ModelTypes.HasProperty(((Field)record).Type, target.Name);
}
