using System.Numerics;
using System.Reflection;
using System.Runtime.ExceptionServices;

namespace ValueTypes.Libraries.Tests.Twins;

/// <summary>One value of each kind of underlying type, for tests that store it beside its primitive.</summary>
public static class Sample
{
    private static readonly Dictionary<string, object> ByName = All()
        .ToDictionary(entry => entry.Name, entry => entry.Value);

    public static TheoryData<string> Names => [.. ByName.Keys];

    public static object Named(string name) => ByName[name];

    /// <summary>Calls a static method <c>Test&lt;TSelf, T&gt;(TSelf value, T primitive)</c> of the class.</summary>
    public static void Run(Type tests, string method, string name)
    {
        var info = ValueTypeInfo.Find(ByName[name].GetType())!;
        var test = tests.GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!;
        try
        {
            test.MakeGenericMethod(info.Type, info.UnderlyingType)
                .Invoke(null, [ByName[name], info.Unwrap(ByName[name])]);
        }
        catch (TargetInvocationException exception)
        {
            ExceptionDispatchInfo.Throw(exception.InnerException!);
        }
    }

    private static IEnumerable<(string Name, object Value)> All()
    {
        var common = typeof(Everything)
            .GetProperties()
            .Where(property => property.PropertyType.IsAssignableTo(typeof(IValueType)));
        foreach (var property in common)
        {
            yield return ($"{property.PropertyType.Name} {property.Name}", property.GetValue(Everything.Other)!);
        }

        yield return ("bool", new Consent(true));
        yield return ("enum", new Trump(Suit.Hearts));
        yield return ("flags", new Rights(Right.Read | Right.Write));
        yield return ("no flags", new Rights(0));
        yield return ("empty text", new Remark(""));
        yield return ("markup", new Remark(" <a b=\"&amp;\">]]> 😀 "));
        yield return ("offset", new VMoment(new(2030, 1, 2, 3, 4, 5, TimeSpan.FromMinutes(-330))));
        yield return ("huge double", new Temperature_K(1.25e300));
        yield return ("utc", new UtcStamp(new(2030, 1, 2, 3, 4, 5, DateTimeKind.Utc)));
    }

    /// <summary>Values whose primitives some libraries cannot store.</summary>
    public static (Link Link, Wide Wide, Huge Huge) Unusual =>
        (new(new("https://example.org/a%20b?c=1")), new(Int128.MaxValue), new(BigInteger.Pow(10, 50)));
}
