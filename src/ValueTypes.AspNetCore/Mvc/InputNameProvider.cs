using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Shows MVC the fields of one barricade under the names, and in the spelling, that it expects.</summary>
internal sealed class InputNameProvider(IValueProvider inner, string modelName, BoundMember[] members, bool isUpdate)
    : IEnumerableValueProvider,
        IBindingSourceValueProvider,
        IKeyRewriterValueProvider
{
    private const int Deepest = 32;
    private const string IndexSuffix = ".index";

    private readonly Dictionary<RecordMember, string> _postedKeys = [];

    /// <summary>Whether nothing but blank text is posted at or under a key.</summary>
    public static bool IsBlank(IValueProvider values, string key, int depth = 0) =>
        depth < Deepest
        && values.GetValue(key).All(string.IsNullOrWhiteSpace)
        && KeysUnder(values, key).Values.All(part => IsBlank(values, part, depth + 1));

    public bool ContainsPrefix(string prefix) => inner.ContainsPrefix(Locate(prefix).Key);

    public ValueProviderResult GetValue(string key)
    {
        var (posted, member, rest) = Locate(key);
        var given = inner.GetValue(posted);
        if (member is null)
        {
            return given;
        }

        if (given.Length == 0)
        {
            var asksForIndexes = rest.Equals(IndexSuffix, StringComparison.OrdinalIgnoreCase);
            return asksForIndexes && member.Field.Item is { } item ? Indexes(posted[..^rest.Length], item) : given;
        }

        var field = InputSpelling.Innermost(member.Field);
        if (field.Kind == ScalarKind.None)
        {
            return given;
        }

        // A blank is a spare item of a list, or a request for the member's default.
        var isList = member.Field.Item is not null;
        var mayDefault = !member.IsRequired && !isUpdate;
        var dropsBlanks = !field.IsNullable && (isList || mayDefault);
        var texts = given.Where(text => !dropsBlanks || !string.IsNullOrWhiteSpace(text));
        string[] respelled = [.. texts.Select(text => InputSpelling.ForBinder(field, text ?? "", given.Culture))];
        return respelled.Length == 0 ? ValueProviderResult.None : new(respelled, given.Culture);
    }

    public IDictionary<string, string> GetKeysFromPrefix(string prefix)
    {
        var posted = Locate(prefix).Key;
        return KeysUnder(inner, posted).ToDictionary(pair => pair.Key, pair => prefix + pair.Value[posted.Length..]);
    }

    public IValueProvider? Filter(BindingSource bindingSource) =>
        inner is IBindingSourceValueProvider sources ? Around(sources.Filter(bindingSource)) : this;

    public IValueProvider? Filter() => inner is IKeyRewriterValueProvider rewriter ? Around(rewriter.Filter()) : this;

    private static Dictionary<string, string> KeysUnder(IValueProvider values, string prefix)
    {
        // A composite answers from its first provider that has any, and a route value would hide the query.
        var providers = values as IEnumerable<IValueProvider> ?? [values];
        return providers
            .OfType<IEnumerableValueProvider>()
            .SelectMany(provider => provider.GetKeysFromPrefix(prefix))
            .DistinctBy(pair => pair.Key)
            .ToDictionary();
    }

    private InputNameProvider? Around(IValueProvider? filtered) =>
        filtered is null ? null : new(filtered, modelName, members, isUpdate);

    /// <summary>The posted key for one of MVC's, the member that it belongs to, and what follows that member.</summary>
    private (string Key, RecordMember? Member, string Tail) Locate(string key)
    {
        foreach (var bound in members)
        {
            var own = bound.KeyUnder(modelName);
            if (key.StartsWith(own, StringComparison.OrdinalIgnoreCase) && key[own.Length..] is "" or ['.' or '[', ..])
            {
                var tail = key[own.Length..];
                return (PostedKey(bound) + tail, bound.Member, tail);
            }
        }

        return (key, null, "");
    }

    private string PostedKey(BoundMember bound)
    {
        if (!_postedKeys.TryGetValue(bound.Member, out var key))
        {
            var hasBinderName = bound.Target.BinderModelName is not null;
            key = _postedKeys[bound.Member] = hasBinderName ? bound.KeyUnder(modelName) : FindPostedKey(bound);
        }

        return key;
    }

    private string FindPostedKey(BoundMember bound)
    {
        var member = bound.Member;
        var input = ModelNames.CreatePropertyModelName(modelName, member.InputName ?? member.DeclaredName);
        if (inner.ContainsPrefix(input))
        {
            return input;
        }

        var loose = KeysUnder(inner, modelName).FirstOrDefault(pair => InputNames.Matches(pair.Key, member.Key));

        // Tag helpers post the name in C#, which is this member's unless another has it as its input name.
        var isClaimed = Array.Exists(members, other => InputNames.Matches(member.DeclaredName, other.Member.Key));
        return loose.Value ?? (isClaimed ? input : bound.KeyUnder(modelName));
    }

    /// <summary>MVC stops at the first gap or bad item in a list, unless it is told which indexes there are.</summary>
    private ValueProviderResult Indexes(string list, Field item)
    {
        var posted = KeysUnder(inner, list).Where(pair => IsIndex(pair.Key)).ToList();
        string[] kept =
        [
            .. posted
                .Where(pair => item.IsNullable || !IsBlank(inner, pair.Value))
                .Select(pair => pair.Key)
                .OrderBy(index => int.Parse(index, CultureInfo.InvariantCulture)),
        ];
        return kept.Length == 0 ? ValueProviderResult.None : new(kept);

        static bool IsIndex(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out _);
    }
}
