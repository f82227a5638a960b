// With ValueTypesRequireProof
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

public static partial class Aliases
{
    static ref int Leak([UnscopedRef] out int n) { n = 1; return ref n; }
    static void Spoil(in int n) => Unsafe.AsRef(in n) = 13;
    static void Bump(this ref int n) => n++;
    static partial void Unwritten(int n);

    public static void RunParentheses() { var n = 12; ref var alias = ref (n); alias++; _ = new Month(n); } // VT1003
    public static void RunSuppression() { var n = 12; ref var alias = ref n!; alias++; _ = new Month(n); }  // VT1003
    public static void RunUnscopedOut() { ref var alias = ref Leak(out var n); n = 12; alias++; _ = new Month(n); } // VT1003
    public static void RunInArgument() { var n = 12; Spoil(n); _ = new Month(n); }          // VT1003
    public static void RunRefExtension() { var n = 12; n.Bump(); _ = new Month(n); }        // VT1003
    public static void RunSpan() { var n = 1; var span = new Span<int>(ref n); n = 12; span[0]++; _ = new Month(n); } // VT1003
    public static void RunTypedReference() { var n = 12; __refvalue(__makeref(n), int) = 13; _ = new Month(n); } // VT1003

    public static void RunGuardLeftOut()
    {
        var n = int.Parse("13");
        Debug.WriteLine(n is >= 1 and <= 12 ? "fine" : throw new Exception());
        _ = new Month(n);                                                                   // VT1003
    }

    public static void RunGuardInPartialMethod()
    {
        var n = int.Parse("13");
        Unwritten(n switch { >= 1 and <= 12 => n, _ => throw new Exception() });
        _ = new Month(n);                                                                   // VT1003
    }

    public static void RunFilterBeforeFinally()
    {
        var n = 12;
        try
        {
            try { throw new TimeoutException(); }
            finally { _ = new Month(n); }                                                   // VT1003
        }
        catch (TimeoutException) when (++n > 0) { }
    }
}

public class Holder(Month month) { public Month Month => month; }

public class WritesItsParameter([InRange(1, 12)] int month) : Holder(new Month(month))      // VT1003
{
    public int Next = ++month;

    public static void Run() => _ = new WritesItsParameter(12);
}

public class ReadsAfterAnotherInitializer([InRange(1, 12)] int month)
{
    public int Next { get; } = ++month;
    public Month Month { get; } = new(month);                                               // VT1003

    public static void Run() => _ = new ReadsAfterAnotherInitializer(12);
}
