// These built without a word in release 0.1.0, so outside proof mode they may only warn.
using System.Collections;

[ValueType<int>, InRange(1, 12), Arithmetic]
public readonly partial struct Mixed
{
    public static Mixed operator +(Mixed left, Mixed right) => Clamp(left.Value + right.Value);
}

public class Calendar : IEnumerable<int>
{
    public void Add([InRange(1, 12)] int month) { }
    public IEnumerator<int> GetEnumerator() { yield break; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    public static Calendar operator +(Calendar calendar, [InRange(1, 12)] int month) => calendar;

    Calendar Compound(Calendar calendar) => calendar += 13;                                 // warning VT1002: This can be 13
    Mixed Operator() => new Mixed(12) + 1;                                                  // warning VT1002
    Month Unknown(int[] all) { foreach (Month month in all) return month; return Month.MinValue; }
    Action<int> Group() => Add;
}

public class Base { public Base([InRange(1, 12)] int month = 0) { } }
public class Derived : Base;                                                                // warning VT1002

public class InMonthAttribute : Attribute { public InMonthAttribute([InRange(1, 12)] int month) { } }
[InMonth(13)] public class Marked;                                                          // warning VT1002

public interface IDated { int Month { [return: InRange(1, 12)] get; } }
public class Stored : IDated { public int Month { get; set; } }                             // warning VT1015
