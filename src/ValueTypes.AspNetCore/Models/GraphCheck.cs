using System.Collections;
using System.Reflection;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Models;

/// <summary>Checks every barricade in an object that a framework has bound with no help from this library.</summary>
internal sealed class GraphCheck(Func<MemberInfo, string> nameOf)
{
    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly List<InputError> _faults = [];

    /// <summary>Every fault. Paths are made of camel-cased property names, unless others are given.</summary>
    public static List<InputError> Of(object? root, Func<MemberInfo, string>? nameOf = null)
    {
        var check = new GraphCheck(nameOf ?? CamelCased);
        check.Visit(root, "");
        return check._faults;
    }

    /// <summary>The faults of one barricade, for a caller that checks the nested ones itself.</summary>
    public static List<InputError> OfOne(IRecordField record, object instance)
    {
        var check = new GraphCheck(CamelCased);
        check.CheckMembers(record, instance, "");
        check.CheckWhole(record, instance, "", faultsBefore: 0);
        return check._faults;
    }

    private static string CamelCased(MemberInfo member) =>
        JsonNamingPolicy.CamelCase.ConvertName(member.Name.TrimStart('_'));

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
        var record = ModelTypes.RecordOf(value.GetType());
        if (record is not null)
        {
            CheckMembers(record, value, path);
        }

        foreach (var (key, item) in ItemsOf(value))
        {
            Visit(item, $"{path}[{key}]");
        }

        foreach (var part in DataMember.AllOf(value.GetType()).Where(part => ModelTypes.HoldsBarricades(part.Type)))
        {
            Visit(part.Read(value), InputErrors.Join(path, nameOf(part.Declaration)));
        }

        if (record is not null)
        {
            CheckWhole(record, value, path, faultsBefore);
        }
    }

    private void CheckWhole(IRecordField record, object instance, string path, int faultsBefore)
    {
        var areMembersValid = _faults.Count == faultsBefore;
        if (areMembersValid && RecordCheck.OfWhole(record, instance) is { } fault)
        {
            _faults.Add(InputErrors.At(path, fault));
        }
    }

    private void CheckMembers(IRecordField record, object instance, string path)
    {
        var type = ((Field)record).Type;
        foreach (var member in record.Members)
        {
            if (DataMember.Showing(member, type) is { } shown)
            {
                var owner = InputErrors.Join(path, nameOf(shown.Declaration));
                var faults = RecordCheck.OfMember(type, member, shown.Read(instance));
                _faults.AddRange(faults.Select(fault => InputErrors.Under(owner, fault)));
            }
        }
    }
}
