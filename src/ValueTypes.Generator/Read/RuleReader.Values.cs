using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Read;

// The parts of a declaration that must agree with the rules read before them.
internal sealed partial class RuleReader
{
    private void ReadOneOf()
    {
        if (Find("OneOf") is not { } attribute)
        {
            return;
        }

        if (attribute.ConstructorArguments[0] is not { Kind: TypedConstantKind.Array, IsNull: false, Values.Length: > 0 } list)
        {
            Reject(Problems.Locate(attribute), Descriptors.NoLegalValue, _rules.Name, "OneOf lists none");
            return;
        }

        var legal = new LegalValues(_rules);
        var seen = new HashSet<string>(_rules.IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        var values = list.Values.Select((item, index) => ReadLegal("OneOf", item, () => Problems.Locate(attribute, index), legal)).ToList();
        if (!values.Contains(null))
        {
            _rules = _rules with { OneOf = new(values.OfType<Constant>().Where(value => seen.Add(Type.IsString ? value.Text : Constant.At(Type, value.Ordinal).Text))) };
        }
    }

    private void ReadPolicy()
    {
        var policies = _attributes.Where(pair => pair.Key is "Clamp" or "Wrap" or "Fallback").ToList();
        if (policies.Count > 1)
        {
            Reject(Problems.Locate(policies[1].Value), Descriptors.ConflictingRules, policies[1].Key, policies[0].Key, "policy");
            return;
        }

        var canClamp = _rules.HasRange || _rules.Arithmetic;
        var canWrap = _attributes.ContainsKey("Wrap") && new LegalValues(_rules).CanWrap;
        if (Find("Clamp", canClamp || IsIncomplete, "a range") is not null && canClamp)
        {
            _rules = _rules with { Policy = Policy.Clamp };
        }
        else if (Find("Wrap", canWrap || IsIncomplete, "a range of numbers with two different ends, at least one of them included") is not null && canWrap)
        {
            _rules = _rules with { Policy = Policy.Wrap };
        }
        else if (Find("Fallback") is { } fallback && ReadLegal("Fallback", fallback.ConstructorArguments[0], () => Problems.Locate(fallback, 0)) is { } value)
        {
            _rules = _rules with { Policy = Policy.Fallback, Fallback = value };
        }
    }

    private Constant? ReadLegal(string role, TypedConstant argument, Func<Location?> locate, LegalValues? legal = null)
    {
        if (Read(argument, locate) is not { } value)
        {
            return null;
        }

        if ((legal ?? new LegalValues(_rules)).Contains(value) == true)
        {
            return (Type.IsString ? _rules.OneOf.FirstOrDefault(listed => string.Equals(listed.Text, value.Text, _rules.Comparison)) : null) ?? value;
        }

        var allowed = _rules.Trim && value.Text != value.Text.Trim() ? "no surrounding white space" : RuleWording.Allowed(_rules);
        Reject(locate(), Descriptors.IllegalConstant, role, value.Show(Type), _rules.Name, allowed);
        return null;
    }
}
