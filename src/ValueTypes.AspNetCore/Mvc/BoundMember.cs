using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>A barricade's member as MVC sees it.</summary>
/// <param name="Member">The member.</param>
/// <param name="Target">The constructor parameter or property that MVC binds.</param>
/// <param name="Read">Gets its value from the model.</param>
internal sealed record BoundMember(RecordMember Member, ModelMetadata Target, Func<object, object?> Read)
{
    /// <summary>Null if MVC cannot construct the type, or cannot set every member.</summary>
    public static BoundMember[]? AllOf(IRecordField record, ModelMetadata model)
    {
        var isConstructible = model.BoundConstructor is not null || ModelTypes.HasEmptyConstructor(model.ModelType);
        if (model.ModelType.IsValueType || !isConstructible)
        {
            return null;
        }

        var members = record.Members.Select(member => Find(member, model)).OfType<BoundMember>().ToArray();
        return members.Length == record.Members.Length ? members : null;
    }

    public string KeyUnder(string prefix) =>
        ModelNames.CreatePropertyModelName(prefix, Target.BinderModelName ?? Target.Name);

    /// <summary>False where <c>[Bind]</c>, <c>[BindNever]</c> or a caller's filter keeps input away from it.</summary>
    public bool IsOpen(ModelBindingContext context) =>
        Target.IsBindingAllowed
        && context.PropertyFilter?.Invoke(Target) != false
        && context.ModelMetadata.PropertyFilterProvider?.PropertyFilter?.Invoke(Target) != false;

    private static BoundMember? Find(RecordMember member, ModelMetadata model)
    {
        var property = model.Properties.FirstOrDefault(Shows);
        var parameter = model.BoundConstructor?.BoundConstructorParameters?.FirstOrDefault(Shows);
        var target = parameter ?? (property is { IsReadOnly: false } ? property : null);
        return
            target is null || property?.PropertyGetter is not { } getter || InputSpelling.IsImmutableList(member.Field)
            ? null
            : new(member, target, getter);

        bool Shows(ModelMetadata candidate) =>
            ModelTypes.IsNamed(member, candidate.Name) && candidate.ModelType == member.Field.Type;
    }
}
