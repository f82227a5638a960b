// With ValueTypesRequireProof
using System.Collections;
using System.Diagnostics.CodeAnalysis;

public static class Extensions
{
    extension(ref int n)
    {
        public void Bump() => n++;
        public int Bumped => ++n;
        public int Stored { set => n = value; }
    }

    extension([InRange(1, 12)] int n)
    {
        public Month AsMonth => new(n);
        public Month ToMonth() => new(n);
    }

    extension(string)
    {
        public static Month operator *(string name, [InRange(1, 12)] int n) => new(n);
    }

    public static void RunRefMethod() { var n = 12; n.Bump(); _ = new Month(n); }           // VT1003
    public static void RunRefSetter() { var n = 12; n.Stored = 13; _ = new Month(n); }      // VT1003
    public static void RunRefInSwitch() { var n = 12; _ = n switch { { Bumped: > 0 } => new Month(n), _ => Month.MinValue }; } // VT1003
    public static void RunProperty() => _ = 13.AsMonth;                                     // VT1001
    public static void RunMethod() => 13.ToMonth();                                         // VT1001
    public static void RunStaticForm() => ToMonth(13);                                      // VT1001
    public static void RunPattern() => _ = Math.Abs(13) is { AsMonth.Value: 1 };            // VT1003
    public static void RunMethodGroup() { Func<int, Month> make = ToMonth; make(13); }      // VT1003
    public static void RunOperator() => _ = "" * 13;                                        // VT1001
}

public class Calendar : IEnumerable<int>
{
    public int Current { get; [param: InRange(1, 12)] set => field = new Month(value).Value; }

    public void operator +=([InRange(1, 12)] int month) => _ = new Month(month);
    public void Add([InRange(1, 12)] int month) => _ = new Month(month);
    public IEnumerator<int> GetEnumerator() { yield break; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public static void RunInstanceOperator() { var calendar = new Calendar(); calendar += 13; } // VT1001
    public static void RunConditionalAssignment() => new Calendar()?.Current = 13;          // VT1001
    public static void RunParamsCollection() => Take(1, 13);                                // VT1001

    static void Take(params Calendar months) { }
}

public partial class PartialAutoGetter : PartialAutoGetter.IDated
{
    interface IDated { int Number { [return: InRange(1, 12)] get; } }

    public partial int Number { get; set; }                                             // VT1003: nothing checks what the auto-property
    public partial int Number { get; set => field = value; }

    public static void Run() => _ = new Month(((IDated)new PartialAutoGetter { Number = 13 }).Number);
}
