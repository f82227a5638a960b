using System.Collections;
using System.Reflection;
using System.Text.Json;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Models;

/// <summary>Checks every barricade in an object that a framework has bound with no help from this library.</summary>
internal sealed class GraphCheck(Func<PropertyInfo, string> nameOf)
{
    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly List<InputError> _faults = [];

    /// <summary>Every fault. Paths are made of camel-cased property names, unless others are given.</summary>
    public static List<InputError> Of(object? root, Func<PropertyInfo, string>? nameOf = null)
    {
        var check = new GraphCheck(nameOf ?? (property => JsonNamingPolicy.CamelCase.ConvertName(property.Name)));
        check.Visit(root, "");
        return check._faults;
    }

    private static IEnumerable<(object Key, object? Value)> ItemsOf(object value) =>
        value switch
        {
            IDictionary map => map.Keys.Cast<object>().Select(key => (key, map[key])),

            // Enumerating a query would run it.
            IQueryable => [],
            IEnumerable items when !ModelTypes.IsDefault(items) => items
                .Cast<object?>()
                .Select((item, index) => ((object)index, item)),
            _ => [],
        };

    private void Visit(object? value, string path)
    {
        if (value is null || !ModelTypes.HoldsBarricades(value.GetType()) || !_seen.Add(value))
        {
            return;
        }

        var faultsBefore = _faults.Count;
        var record = IRecordField.Find(value.GetType());
        if (record is not null)
        {
            CheckMembers(record, value, path);
        }

        foreach (var (key, item) in ItemsOf(value))
        {
            Visit(item, $"{path}[{key}]");
        }

        var properties = ModelTypes.StateOf(value.GetType());
        foreach (var property in properties.Where(property => ModelTypes.HoldsBarricades(property.PropertyType)))
        {
            Visit(property.GetValue(value), InputErrors.Join(path, nameOf(property)));
        }

        var areMembersValid = _faults.Count == faultsBefore;
        if (record is not null && areMembersValid && RecordCheck.OfWhole(record, value) is { } fault)
        {
            _faults.Add(InputErrors.At(path, fault));
        }
    }

    private void CheckMembers(IRecordField record, object instance, string path)
    {
        var type = instance.GetType();
        foreach (var member in record.Members)
        {
            if (ModelTypes.PropertyOf(type, member) is { } property)
            {
                var owner = InputErrors.Join(path, nameOf(property));
                var faults = RecordCheck.OfMember(type, member, property.GetValue(instance));
                _faults.AddRange(faults.Select(fault => InputErrors.Under(owner, fault)));
            }
        }
    }
}
