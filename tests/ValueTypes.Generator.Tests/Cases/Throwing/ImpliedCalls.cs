// With ValueTypesRequireProof
#nullable disable warnings
using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;

[ValueType<int>, InRange(1, 10), ImplicitToPrimitive]
public readonly partial struct Stars;

[ValueType<int>, InRange(1, 12), ImplicitToPrimitive]
public readonly partial struct Loose
{
    public static implicit operator Loose([InRange(1, 12)] int n) => new(n);
}

[ValueType<int>, InRange(1, 12)]
public readonly partial struct OneWay
{
    public static implicit operator OneWay([InRange(1, 12)] int n) => new(n);
}

public static class Conversions
{
    static readonly List<int> Raw = new() { 13 };
    static (int, int) Pair { get; set; } = (13, 1);

    public static void RunForeach() { foreach (Month month in Raw) { } }                    // VT1003
    public static void RunForeachOverArray() { foreach (Month month in Raw.ToArray()) { } } // VT1003
    public static void RunCompound() { var stars = new Stars(9); stars += stars; }          // VT1003
    public static void RunIncrement() { var last = Loose.MaxValue; last++; }                // VT1003
    public static void RunSpreadIntoArray() { Loose[] all = [.. Raw]; }                     // VT1003
    public static void RunSpreadIntoList() { List<Loose> all = [.. Raw]; }                  // VT1003
    public static void RunSpreadIntoInterface() { IEnumerable<Loose> all = [.. Raw]; }      // VT1003
    public static void RunDeconstruction() { (Loose first, _) = Pair; }                     // VT1003
    public static void RunDeconstructMethod() { (Loose key, _) = KeyValuePair.Create(13, 1); } // VT1003
    public static void RunForeachDeconstruction() { foreach ((Loose first, _) in Raw.Zip(Raw)) { } } // VT1003
    public static void RunTupleCast() => _ = ((Month, int))Pair;                            // VT1003
    public static void RunNestedTuple() { var outer = (1, Pair); (int, (Loose, int))? converted = outer; } // VT1003
    public static void RunCoalesce() => _ = Raw.Cast<int?>().First() ?? OneWay.MinValue;    // VT1003
}

public class Calendar : IEnumerable<int>
{
    public int Count => 14;
    public Month this[[InRange(0, 11)] int index] => new(index + 1);
    public Month Slice([InRange(0, 11)] int start, int length) => new(start + 1);
    public void Add([InRange(1, 12)] int month) => _ = new Month(month);
    public IEnumerator<int> GetEnumerator() { yield break; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public static Calendar operator +(Calendar calendar, [InRange(1, 12)] int month) { _ = new Month(month); return calendar; }

    public static void RunIndexFromEnd() => _ = new Calendar()[^1];                         // VT1003
    public static void RunRange() => _ = new Calendar()[^1..];                              // VT1003
    public static void RunListPattern() => _ = new Calendar() is [.., { Value: 1 }];        // VT1003
    public static void RunElement() { Calendar calendar = [13]; }                           // VT1001
    public static void RunSpread() { Calendar calendar = [.. Enumerable.Repeat(13, 1).ToHashSet()]; } // VT1003
    public static void RunInitializer() => _ = new Calendar { 13 };                         // VT1001
    public static void RunCompound() { var calendar = new Calendar(); calendar += 13; }     // VT1001
}

public class Slots
{
    public int Count => 1;
    public int this[int index] { get => 1; [param: InRange(1, 12)] set => _ = new Month(value); }

    public static void RunSetterFromEnd() => new Slots()[^1] = 13;                          // VT1003
    public static void RunSetterAfterBranch() => new Slots()[0] += Environment.UserName is null ? 1 : 12; // VT1003
}

public static class Extensions
{
    public static TaskAwaiter GetAwaiter([InRange(1, 12)] this int month) => Task.Delay(new Month(month).Value).GetAwaiter();
    public static void Deconstruct([InRange(1, 12)] this int month, out Month first, out int second) => (first, second) = (new(month), 0);
    public static IEnumerator<Month> GetEnumerator([InRange(1, 12)] this int month) { yield return new(month); }

    public static void RunAwait() => Wait().GetAwaiter().GetResult();
    public static void RunDeconstruct() { var (first, second) = 13; }                       // VT1001
    public static void RunPositionalPattern() => _ = Math.Abs(13) is ({ Value: 1 }, 0);     // VT1003
    public static void RunForeach() { foreach (var month in 13) { } }                       // VT1001

    static async Task Wait() => await 13;                                                   // VT1001
}

public class Base
{
    public Base([InRange(1, 12)] int month = 0) => _ = new Month(month);

    public static void RunNoConstructor() => _ = new WithNoConstructor();
    public static void RunPrimaryConstructor() => _ = new WithPrimaryConstructor(1);
    public static void RunNoInitializer() => _ = new WithNoInitializer();
}

public class WithNoConstructor : Base;                                                      // VT1001
public class WithPrimaryConstructor(int size) : Base { public int Size => size; }           // VT1001
public class WithNoInitializer : Base { public WithNoInitializer() { } }                    // VT1001

[AttributeUsage(AttributeTargets.All)]
public class InMonthAttribute : Attribute
{
    public InMonthAttribute([InRange(1, 12)] int month) => _ = new Month(month);

    public int Until { get => 1; [param: InRange(1, 12)] set => _ = new Month(value); }

    [InMonth(13)]                                                                           // VT1001
    public static void RunArgument() => typeof(InMonthAttribute).GetMethod(nameof(RunArgument))!.GetCustomAttributes(false);

    [InMonth(1, Until = 13)]                                                                // VT1001
    public static void RunProperty() => typeof(InMonthAttribute).GetMethod(nameof(RunProperty))!.GetCustomAttributes(false);
}

public static class Indirect
{
    [return: InRange(1, 12)]
    delegate int Source();

    static Month At([InRange(1, 12)] int month) => new(month);
    static int Parsed() => int.Parse("13");
    static Month Read(Source source) => new(source());
    static T Twice<T>(T value) where T : IAdditionOperators<T, T, T> => value + value;

    public static void RunMethodGroup() => _ = new[] { 13 }.Select(At).ToList();            // VT1001
    public static void RunLambda() { var at = ([InRange(1, 12)] int month) => new Month(month); at(13); } // VT1003
    public static void RunMethodResult() => Read(Parsed);                                   // VT1003
    public static void RunLambdaResult() => Read(() => 13);                                 // VT1001
    public static void RunGenericOperator() => Twice(Level.MaxValue);                       // VT1003
    public static void RunDynamicCreation() => _ = new Month((dynamic)13);                  // VT1003
    public static void RunDynamicCast() => _ = (Month)(dynamic)13;                          // VT1003
    public static void RunDynamicCall() => At((dynamic)13);                                 // VT1003
    public static void RunDynamicOperator() => _ = Level.MaxValue + (dynamic)1;             // VT1003
}

public static class Doubling<T> where T : IAdditionOperators<T, T, T> { public static readonly Func<T, T> Twice = value => value + value; }
public class Resource { public ValueTask DisposeAsync([InRange(1, 12)] int month = 0) { _ = new Month(month); return default; } }
public class DerivedResource : Resource;

public static class FurtherAway
{
    [return: InRange(1, 12)]
    delegate int Source();

    static dynamic Thirteen => 13;
    static void Take(OneWay month) { }
    static async Task Use() { await using var resource = new DerivedResource(); }           // VT1001

    public static void RunGenericType() => Doubling<Level>.Twice(Level.MaxValue);           // VT1003
    public static void RunExpressionTree() { System.Linq.Expressions.Expression<Source> tree = () => 13; _ = new Month(tree.Compile()()); } // VT1001
    public static void RunDynamicItems() { foreach (Month month in new dynamic[] { 13 }) { } } // VT1003
    public static void RunDynamicArgument() => Take(Thirteen);                              // VT1003
    public static void RunDynamicInitializer() => _ = new Calendar { Thirteen };            // VT1003
    public static void RunInheritedDisposal() => Use().GetAwaiter().GetResult();
}
