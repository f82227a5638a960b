#pragma warning disable CS0067, CS0169, CS0649
[ValueType<int>] public struct Whole { }                                                            // VT0001: Add 'partial' to 'Whole'
public class Outer { [ValueType<int>] public partial struct Inner; }                                // VT0001: Add 'partial' to 'Outer'
[ValueType<int>, InRange(1, 2), Clamp] public partial class Class;                                  // VT0002
[ValueType<int>] public partial record Record;                                                      // VT0002
[ValueType<int>] public ref partial struct OnStack;                                                 // VT0002
[ValueType<int>] file partial struct Local;                                                         // VT0002
[ValueType<byte[]>, InRange(0, 1)] public partial struct Flag;                                        // VT0003
[ValueType<int?>] public partial struct Maybe;                                                      // VT0003
[ValueType<Version>] public partial struct Release;                                                 // VT0003

[ValueType<int>(Default = 5), InRange(12, 1), Clamp] public partial struct Backwards;               // VT0004
[ValueType<int>, GreaterThan(1), LessThan(2)] public partial struct Gap;                            // VT0004
[ValueType<byte>, GreaterThan(255)] public partial struct PastTheEnd;                               // VT0004
[ValueType<double>, InRange(1, 1, MaxExclusive = true)] public partial struct NoRoom;               // VT0004
[ValueType<int>, InRange(0, 0), NonZero] public partial struct OnlyZero;                            // VT0004
[ValueType<int>, InRange(1, 4), MultipleOf(5)] public partial struct NoMultiple;                    // VT0004
[ValueType<decimal>, InRange("0.001", "0.009"), DecimalPlaces(2)] public partial struct NoCent;     // VT0004
[ValueType<string>, LengthInRange(5, 4)] public partial struct NoLength;                            // VT0004
[ValueType<string>, LengthInRange(0, 0), NotBlank] public partial struct OnlyBlank;                 // VT0004
[ValueType<int>, OneOf] public partial struct NoneListed;                                           // VT0004

[ValueType<byte>, InRange(0, 256), Wrap] public partial struct Overflowing;                         // VT0005: from 0 to 255
[ValueType<uint>, AtLeast(-1)] public partial struct Negative;                                      // VT0005
[ValueType<int>, AtLeast(1.5), Clamp] public partial struct Fractional;                             // VT0005
[ValueType<int>, AtLeast("one")] public partial struct Spelled;                                     // VT0005
[ValueType<int>, AtLeast(null!)] public partial struct Null;                                        // VT0005
[ValueType<double>, AtMost(double.NaN)] public partial struct NotANumber;                           // VT0005
[ValueType<double>, AtMost(9_007_199_254_740_993)] public partial struct Inexact;                   // VT0005
[ValueType<float>, AtMost(1e39)] public partial struct Huge;                                        // VT0005
[ValueType<float>, AtMost(0.1234567890123)] public partial struct TooFine;                          // VT0005
[ValueType<decimal>, AtMost("1,5")] public partial struct Comma;                                    // VT0005
[ValueType<decimal>, AtMost("1e-29")] public partial struct Tiny;                                   // VT0005
[ValueType<DateOnly>, AtLeast("03/04/2021")] public partial struct NotIso;                          // VT0005
[ValueType<DateTime>, AtLeast("2021-04-03T00:00+02:00")] public partial struct Zoned;               // VT0005
[ValueType<int>, MultipleOf(0)] public partial struct ZeroStep;                                     // VT0005
[ValueType<decimal>, DecimalPlaces(29)] public partial struct ManyPlaces;                           // VT0005

[ValueType<int>(Default = 0), InRange(1, 12)] public partial struct BadDefault;                     // VT0006: The Default value 0 is not legal
[ValueType<int>, InRange(1, 12), Fallback(13)] public partial struct BadFallback;                   // VT0006
[ValueType<string>, Matches("[a-z]+"), OneOf("a", "B")] public partial struct BadListed;            // VT0006
[ValueType<string>(Default = " a"), Trim] public partial struct Padded;                             // VT0006

[ValueType<string>, InRange(1, 2), Clamp] public partial struct RangedText;                         // VT0007
[ValueType<int>, Matches("1")] public partial struct MatchedNumber;                                 // VT0007
[ValueType<double>, MultipleOf(2)] public partial struct SteppedReal;                               // VT0007
[ValueType<int>(IgnoreCase = true)] public partial struct CaselessNumber;                           // VT0007
[ValueType<Guid>(Unit = "m")] public partial struct MeasuredId;                                     // VT0007
[ValueType<int>, Clamp] public partial struct NothingToClampTo;                                     // VT0007
[ValueType<int>, AtLeast(0), Wrap] public partial struct OpenEnded;                                 // VT0007
[ValueType<DateOnly>, Arithmetic] public partial struct AddedDates;                                 // VT0007
[InRange(1, 12), Clamp] public partial struct Forgotten;                                            // VT0008

[ValueType<int>] public partial struct Field { private int _extra; public int Twice => Value * 2; } // VT0009
[ValueType<int>] public partial struct Property { public string Note { get; set; } }                // VT0009
[ValueType<int>] public partial struct Event { public event Action Changed; }                       // VT0009
[ValueType<int>] public partial struct OwnValue { public int Value { get; } }                       // VT0009
[ValueType<int>] public partial record struct Positional(int Value);                                // VT0010
[ValueType<int>] public partial struct OwnConstructor { public OwnConstructor(int n) { } }          // VT0010
[ValueType<int>] public partial struct Unchained { public Unchained(string text) { } }              // VT0010
[ValueType<int>] public partial struct Parameterless { public Parameterless() { } }                 // VT0010
[ValueType<int>] public partial struct OwnCheck { public static bool IsValid(int n) => true; }      // VT0010
[ValueType<int>] public partial struct Reaching { public Reaching(long n) : this(1) { __value = 0; } } // VT0010
[ValueType<int>] public partial struct Sneaking { public static Sneaking None => new(0, default); } // VT0010
[ValueType<int>] public partial struct Looping { public override string ToString() => $"{this} K"; } // VT0011: for ever
[ValueType<int>] public partial struct HalfEqual { public bool Equals(HalfEqual other) => true; }   // VT0011: GetHashCode
[ValueType<int>] public partial struct OddParse { public static int Parse(string text) => 1; }      // VT0011
[ValueType<int>] public partial struct Value;                                                       // VT0011

[ValueType<string>, Matches("[a-")] public partial struct Unclosed;                                 // VT0012
[ValueType<string>, Matches("a)(b")] public partial struct Unbalanced;                              // VT0012
[ValueType<int>, InRange(1, 2), Clamp, Wrap] public partial struct TwoPolicies;                     // VT0013
[ValueType<int>, InRange(1, 2), AtLeast(0)] public partial struct TwoMinimums;                      // VT0013
[ValueType<int>] public partial struct BoolHook { private static bool Validate(int n) => true; }    // VT0014: private static string? Validate(int value)
[ValueType<int>] public partial struct InstanceHook { private int Normalize(int n) => n; }          // VT0014
[ValueType<int>] public partial struct British { private static int Normalise(int n) => n; }        // VT0014
[ValueType<int>] public partial struct Borrowed { private static int NormalizeInput(int n) => n; }  // VT0014
[ValueType<int>] public partial struct LowerCase { private static string? validate(int n) => null; } // VT0014

public class Contracts
{
    public void Backwards([InRange(8, 0)] int count) { }                                            // VT0004
    public void TooWide([AtMost(300)] byte count) { }                                               // VT0005
    public void Text([AtLeast(1)] string name) { }                                                  // VT0007
    public void Output([AtLeast(1)] out int count) => count = 1;                                    // VT0007
    public int Stored { [return: AtLeast(1)] get; set; }                                            // VT0007
    [return: AtLeast(1)] public void Nothing() { }                                                  // VT0007
}

// A faulty rule is left out, so code that uses the type adds no errors of its own.
public class Users
{
    public int Sum(int n) => new Backwards(n).Value + new BadDefault(n).Value + new TwoPolicies(n).Value + new Field(n).Twice + new BoolHook(n).Value;
}

[ValueType<float>, InRange(-0.1, 0.5)] public partial struct AsWritten;
[ValueType<decimal>, InRange(0.01, 1e6)] public partial struct FromDoubles;
[ValueType<int>, InRange(1.0, 1L)] public partial struct OneValue;
[ValueType<byte>, Clamp, Arithmetic] public partial struct Saturating;
[ValueType<int>, InRange(1, 3)] public partial struct All;
[ValueType<string>, Matches("(?x) a # a comment")] public partial struct Commented;
[ValueType<int>] public partial struct Chained { public Chained() : this(1) { } public static Chained Make() => new(); }
[ValueType<int>] public partial struct Helpers { private static string? Validate(int n) => Validated(n); private static string? Validated(int n) => null; }
[ValueType<double>] public partial struct Vector { public Vector Normalize() => this; public const double MaxValue = 1; }
