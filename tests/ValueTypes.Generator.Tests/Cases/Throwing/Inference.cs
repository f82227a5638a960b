// With ValueTypesRequireProof
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

[ValueType<int>, AtLeast(0)] public partial struct Count;
[ValueType<double>, AtLeast(0)] public partial struct Distance;
[ValueType<int>, InRange(0, 59)] public partial struct Minute;
[ValueType<string>, Trim, LengthInRange(3, 9)] public partial struct Word;
[ValueType<string>, LengthInRange(3, 5)] public partial struct Padded;
[ValueType<string>, Matches("[A-Z]{3}")] public partial struct Upper;
[ValueType<string>(IgnoreCase = true), Matches("[A-Z]{3}")] public partial struct AnyCase;

[ValueType<int>] public partial struct Once
{
    static int _calls;

    static string? Validate(int value) => _calls++ == 0 ? null : "Only once.";
}

[ValueType<int>, InRange(1, 12)] public partial struct Aliased
{
    public Aliased Next(Action between) { if (Value == 12) return this; between(); return new(Value + 1); } // VT1003
}

public enum Season { Spring = 1 }

public static class Input
{
    public static int Of(int n) => int.Parse($"{n}");
}

public class Helpers
{
    protected virtual int Next() => 1;
    static bool Fits(int n) { n = 1; return n is >= 1 and <= 12; }
    [Conditional("NEVER")] static void Check(int n) { if (n is < 1 or > 12) throw new ArgumentException(); }
    [Conditional("NEVER")] static void Require([DoesNotReturnIf(false)] bool condition) { }
    static int Checked(int n) => n is >= 1 and <= 12 ? n : throw new ArgumentException();
    static async Task CheckLater(int n) { if (n is < 1 or > 12) throw new ArgumentException(); await Task.Yield(); }
    static IEnumerable<int> CheckLazily(int n) { if (n is < 1 or > 12) throw new ArgumentException(); yield return n; }
    static void Swallow(int n) { try { Checked(n); } catch (ArgumentException) { } }
    static void Both(out int a, out int b) { a = 1; b = 13; }
    static bool IsOne<T>(T value) => value is not 13;

    sealed class Later : Helpers { protected override int Next() => 13; }

    public static void RunVirtual() => _ = new Month(((Helpers)new Later()).Next());                    // VT1003
    public static void RunReassigned() { var n = Input.Of(13); if (Fits(n)) _ = new Month(n); }         // VT1003
    public static void RunLeftOut() { var n = Input.Of(13); Check(n); _ = new Month(n); }               // VT1003
    public static void RunAssertionLeftOut() { var n = Input.Of(13); Require(n is >= 1 and <= 12); _ = new Month(n); } // VT1003
    public static void RunInArgumentLeftOut() { var n = Input.Of(13); Debug.WriteLine(Checked(n)); _ = new Month(n); } // VT1003
    public static void RunAsync() { var n = Input.Of(13); _ = CheckLater(n); _ = new Month(n); }        // VT1003
    public static void RunIterator() { var n = Input.Of(13); _ = CheckLazily(n); _ = new Month(n); }    // VT1003
    public static void RunSwallowed() { var n = Input.Of(13); Swallow(n); _ = new Month(n); }           // VT1003
    public static void RunLazyQuery() { var n = Input.Of(13); _ = new[] { 1 }.Select(_ => Checked(n)); _ = new Month(n); } // VT1003
    public static void RunAliasedOutputs() { int n; Both(out n, out n); _ = new Month(n); }             // VT1003
    public static void RunGeneric() { long n = Input.Of(13); if (n is >= 1 and <= 13 && IsOne(n)) _ = new Month((int)n); } // VT1003
    public static void RunHook() { if (Once.IsValid(1)) _ = new Once(1); }                              // VT1003
    public static void RunThisOverwritten() { var all = new[] { Aliased.MinValue }; all[0].Next(() => all[0] = Aliased.MaxValue); }
}

public static class TooEarly
{
    static readonly Month First = new(Number);                                                          // VT1003
    static readonly int Number = 1;

    public static void Run() => _ = First;
}

public static class TooEarlyThroughCall
{
    static readonly Month First = Make();
    static readonly int Number = 1;

    static Month Make() => new(Number);                                                                 // VT1003
    public static void Run() => _ = First;
}

public class Members
{
    private static readonly int[] Written = [1];
    private static readonly int[] Passed = [1];
    private static readonly int[] Unwrapped = [1];
    public static readonly int[] Exposed = [1];
    private readonly int _assigned = 1;

    public int Chosen { get; init; } = 1;

    Members(int n) => _assigned = n;
    Members(int n, bool _) { _assigned = n; if (_assigned is >= 1 and <= 12) { _assigned = 13; Console.WriteLine(new Month(_assigned)); } } // VT1003

    public static void RunAssigned() => _ = new Month(new Members(13)._assigned);                       // VT1003
    public static void RunInConstructor() => _ = new Members(1, true);
    public static void RunInit() => _ = new Month(new Members(1) { Chosen = 13 }.Chosen);               // VT1003
    public static void RunWritten() { Written[0] = 13; _ = new Month(Written[0]); }                     // VT1003
    public static void RunPassed() { Array.Fill(Passed, 13); _ = new Month(Passed[0]); }                // VT1003
    public static void RunUnwrapped() { ((int[])Unwrapped.AsEnumerable())[0] = 13; _ = new Month(Unwrapped[0]); } // VT1003
    public static void RunExposed() { Outsider.Spoil(); _ = new Month(Exposed[0]); }                    // VT1003
}

public static class Outsider { public static void Spoil() => Members.Exposed[0] = 13; }

public struct Cell { public int Number; public void Spoil() => Number = 13; }
public readonly struct Zeroed() { public readonly int Number = 1; }

public static class Variables
{
    public static void RunStructChanged() { var cell = new Cell { Number = Input.Of(1) }; if (cell.Number is >= 1 and <= 12) { cell.Spoil(); _ = new Month(cell.Number); } } // VT1003
    public static void RunTupleChanged() { var pair = (1, 1); pair.Item1 = 13; _ = new Month(pair.Item1); } // VT1003
    public static void RunStructDefault() => _ = new Month(default(Zeroed).Number);                     // VT1003
    public static void RunCapturedThenWritten() { var n = 1; Func<Month> make = () => new(n); n = 13; make(); } // VT1003
    public static void RunCapturedInLoop() { Func<Month>? make = null; for (var n = 1; n <= 12; n++) make = () => new(n); make!(); } // VT1003
    public static void RunWrittenInTry() { var n = 1; try { n = 13; Input.Of(n / (n - 13)); n = 1; } catch (DivideByZeroException) { _ = new Month(n); } } // VT1003
    public static void RunArrayAliased() { int[] a, b; a = b = new[] { 1 }; a[0] = 13; _ = new Month(b[0]); } // VT1003
    public static void RunListChanged() { var all = Enumerable.Range(1, 12).ToList(); all.Add(13); foreach (var n in all) _ = new Month(n); } // VT1003
    public static void RunArrayInTuple() { var pair = (new[] { 1 }, 0); pair.Item1[0] = 13; _ = new Month(pair.Item1[0]); } // VT1003
    public static void RunDefaultItem() => _ = new Month(Enumerable.Range(1, 0 * Input.Of(1)).FirstOrDefault()); // VT1003
}

public static class Numbers
{
    public static void RunOverflow() { var (a, b) = (Input.Of(int.MaxValue), Input.Of(-1)); if (a >= b) _ = new Count(a - b); } // VT1003
    public static void RunStaleRelation() { var (a, b) = (Input.Of(1) & 7, Input.Of(1) & 7); if (a >= b) { b++; _ = new Count(a - b); } } // VT1003
    public static void RunNaN() { var (a, b) = (double.Parse("NaN"), 1.0); if (!(a < b)) _ = new Distance(a - b); } // VT1003
    public static void RunUndefinedEnum() => _ = new Month((int)(Season)Input.Of(13));                  // VT1003
    public static void RunNullFailsBoth() { int? n = Input.Of(1) > 0 ? null : 1; if (!(n < 1) && !(n > 12)) _ = new Month(n ?? Input.Of(13)); } // VT1003
    public static void RunNegativePart() => _ = new Minute(TimeSpan.Parse("-00:05").Minutes);           // VT1003
    public static void RunTrimmed() => _ = new Word(new Padded(" a ").Value);                           // VT1003
    public static void RunOtherCase() => _ = new Upper(new AnyCase("abc").Value);                       // VT1003
}
