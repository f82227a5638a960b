// With ValueTypesRequireProof
using System.Collections;
using System.Numerics;

[ValueType<int>, InRange(1, 12), ImplicitToPrimitive]
public readonly partial struct Loose
{
    public static implicit operator Loose([InRange(1, 12)] int n) => new(n);
}

[ValueType<int>, InRange(1, 12), Arithmetic]
public readonly partial struct Mixed
{
    public static Mixed operator +(Mixed left, Mixed right) => Clamp(left.Value + right.Value);
}

public class Calendar : IEnumerable<int>
{
    public Calendar([InRange(1, 12)] int first = 1) { }

    public int Count => 12;
    public int this[int index] => index;
    public void Add([InRange(1, 12)] int month) { }
    public void Add(string name) { }
    public IEnumerator<int> GetEnumerator() { yield break; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public static Calendar operator +(Calendar calendar, [InRange(1, 12)] int month) => calendar;
}

public class Derived : Calendar;

public interface ISource { [return: InRange(1, 12)] int Next([InRange(1, 6)] int n); }
public class Inherits : ISource { public int Next(int n) => n * 2 % 12 + 1; }
public class Stronger : ISource { [return: InRange(1, 6)] public int Next([InRange(0, 9)] int n) => 1; }

public class InMonthAttribute : Attribute { public InMonthAttribute([InRange(1, 12)] int month) { } }

[InMonth(12)]
public class Proven([InRange(1, 12)] int month)
{
    [return: InRange(1, 12)]
    delegate int Step([InRange(1, 11)] int month);

    public Month First { get; } = new(month);

    void Advance() => month++;
    Calendar Elements(DateTime date) => [1, date.Month];
    Calendar Compound(Calendar calendar, DateTime date) => calendar += date.Month;
    Loose[] Converted(Loose[] others) => [1, .. others];
    int[] Unwrapped(Loose[] all) => [.. all];
    int FromEnd(Calendar calendar) => calendar[^1];
    void Literal() { (Loose first, Loose last) = (1, 12); }
    bool Tuples(Month a, Month b) => (a, b) == (b, a);
    Step Lambda() => n => n + 1;
    Mixed Replaced(Mixed a, Mixed b) => a + b;
    Mixed Generated(Mixed a) => a.Value < 12 ? a + 1 : a;
    object Group(int[] all) => all.Select(Month.Clamp);
    T Larger<T>(T a, T b) where T : IComparisonOperators<T, T, bool> => a > b ? a : b;
    Level Compared(Level a, Level b) => Larger(a, b);
}

public interface IHasValue { int Value { [return: InRange(1, 12)] get; } }
[ValueType<int>, InRange(1, 6)] public readonly partial struct Narrower : IHasValue;
public class Constant : IHasValue { public int Value { get; } = 3; }
