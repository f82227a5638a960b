using System.Text.Json;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Endpoints;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Reads a value with several members from MVC's value providers. MVC cannot construct a struct.</summary>
internal sealed class CompositeBinder(IRecordField record) : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var context = bindingContext;
        if (context.IsTopLevelObject && context.Model is not null)
        {
            throw new InvalidOperationException(
                $"{context.ModelType.Name} cannot be changed in place. Update the model that holds it."
            );
        }

        var keys = new Dictionary<string, string> { [""] = context.ModelName };
        var input = Collect((Field)record, "", context.ValueProvider, keys);

        // Whether a member may be absent is for its owner to say.
        var mayBeAbsent = !context.IsTopLevelObject || context.ModelMetadata.IsNullableValueType;
        if (mayBeAbsent && input.IsBlank(cells: null))
        {
            ClearIfPosted(context);
            return Task.CompletedTask;
        }

        var result = record.Read(input);
        if (result.IsValid)
        {
            context.Result = ModelBindingResult.Success(result.Value);
        }
        else
        {
            Refuse(context, result.Errors, keys);
        }

        return Task.CompletedTask;
    }

    /// <summary>Also notes, for each path that a fault can have, its key in the model state.</summary>
    private static InputNode Collect(Field field, string path, IValueProvider values, Dictionary<string, string> keys)
    {
        var key = keys[path];
        if (field.Members is not { } members)
        {
            var given = values.GetValue(key);
            var text = UtcText.For(field.Bare.Type, given.FirstValue ?? "", given.Culture);
            return new(JsonTokenType.String) { Text = text, Culture = given.Culture };
        }

        var node = KeyedInput.Empty(field);
        for (var index = 0; index < members.Length; index++)
        {
            var memberPath = InputErrors.Join(path, members[index].Name);
            keys[memberPath] = KeyOf(members[index], key, values);
            node.Members[index] = Collect(members[index].Field, memberPath, values, keys);
        }

        return node;
    }

    // Tag helpers post the name in C#.
    private static string KeyOf(RecordMember member, string owner, IValueProvider values)
    {
        var byInputName = InputErrors.Join(owner, member.InputName ?? member.DeclaredName);
        return values.ContainsPrefix(byInputName) ? byInputName : InputErrors.Join(owner, member.DeclaredName);
    }

    // Blank fields empty an optional value, as one blank field empties a number.
    private static void ClearIfPosted(ModelBindingContext context)
    {
        if (context.ModelMetadata.IsNullableValueType && context.ValueProvider.ContainsPrefix(context.ModelName))
        {
            context.Result = ModelBindingResult.Success(null);
        }
    }

    private static void Refuse(
        ModelBindingContext context,
        IEnumerable<InputError> faults,
        Dictionary<string, string> keys
    )
    {
        // A form that is shown again takes its text from the model state.
        foreach (var key in keys.Values)
        {
            if (context.ValueProvider.GetValue(key) is { Length: > 0 } given)
            {
                context.ModelState.SetModelValue(key, given);
            }
        }

        foreach (var fault in faults)
        {
            RequestFaults.Add(context, keys.GetValueOrDefault(fault.Path, context.ModelName), fault.Message);
        }

        RequestFaults.Mark(context.HttpContext).Refused.Add(context.ModelMetadata);
    }
}
