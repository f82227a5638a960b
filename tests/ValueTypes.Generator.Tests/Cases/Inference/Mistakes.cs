// What a reviewer would spot. All of it built with release 0.1.0, so none of it may be an error.
using System.Diagnostics.CodeAnalysis;

[ValueType<int>, AtLeast(0)] public partial struct Count;
[ValueType<int>, AtLeast(1)] public partial struct Page;
[ValueType<int>, InRange(1, 200)] public partial struct PageSize;
[ValueType<double>, InRange(0, 1)] public partial struct Share;
[ValueType<string>, LengthInRange(1, 50)] public partial struct Name;
[ValueType<string>, LengthInRange(1, 200)] public partial struct Title;
[ValueType<string>, OneOf("new", "paid")] public partial struct Status;
public enum Mon { Jan, Feb, Mar }

public class Helpers
{
    private Month _month = new(1);

    int NextRaw => _month.Value + 1;

    static int Next(Month month) => month.Value + 1;
    static int Thirteen() => 13;
    static int Twice(int n) => Sum(n, n);
    static int Sum(int a, int b) => a + b;
    static Month Make(int n) => new(n);
    static Month Through(int n) => Make(n + 1);
    static void Store(int n) => Console.WriteLine(new Month(n));
    static bool InYear(int n) => n >= 0 && n <= 12;
    static void Check(int n) { if (n is < 1 or > 13) throw new ArgumentException(); }
    static void Require([DoesNotReturnIf(false)] bool condition) { }

    Month Result(Month month) => new(Next(month));                                  // warning VT1002: This can be 2 to 13 ('Next' can return 13)
    Month Constant() => new(Thirteen());                                            // warning VT1002: This can be 13 ('Thirteen' can return 13)
    Month Nested(Month month) => new(Twice(month.Value) + 20);                      // warning VT1002
    Month Property() => new(NextRaw);                                               // warning VT1002: 'NextRaw' can return 13
    Month Local(Day day) { return new(Half()); int Half() => day.Value / 2; }       // warning VT1002
    Month Required() => Make(13);                                                   // warning VT1002: This can be 13 in 'Make'
    Month RequiredDeeper() => Through(12);                                          // warning VT1002
    Month RequiredRange(DateTime date) => Make(date.Day);                           // warning VT1002
    void RequiredInPlainCode() => Store(0);                                         // warning VT1002
    object RequiredByConstructor() => new Order(13);                                // warning VT1002: in 'Order'
    Month? LooseTest(int n) => InYear(n) ? new Month(n) : null;                     // warning VT1002: 0 to 12
    Month LooseGuard(int n) { Check(n); return new(n); }                            // warning VT1002: 1 to 13
    Month LooseAssertion(int n) { Require(n >= 0 && n < 12); return new(n); }       // warning VT1002: 0 to 11
}

public class Order(Month month)
{
    public Order(int number) : this(new Month(number)) { }

    public Month Month => month;
}

public class Fixed
{
    private static readonly int Last = 13;
    private static readonly int[] Sizes = [10, 50, 500];
    private readonly int _first = 0;

    static int Largest { get; } = Last * 100;

    Month Static() => new(Last);                                                    // warning VT1002: This can be 13 ('Last' is 13)
    Page Instance() => new(_first);                                                 // warning VT1002
    PageSize Property() => new(Largest);                                            // warning VT1002
    void Each() { foreach (var size in Sizes) _ = new PageSize(size); }             // warning VT1002: 'Sizes' holds 500
    PageSize Element() => new(Sizes[2]);                                            // warning VT1002
    object Query() => Sizes.Select(size => new PageSize(size));                     // warning VT1002
    Func<Month> Captured() { var n = 13; return () => new(n); }                     // warning VT1002
    Month AfterTry(Day day) { var n = day.Value + 12; try { Console.WriteLine(); } catch { } return new(n); } // warning VT1002
}

public class Sequences
{
    object Range() => Enumerable.Range(0, 12).Select(i => new Month(i));            // warning VT1002: 'Range' gives 0
    object Mapped() => Enumerable.Range(1, 12).Select(i => i + 1).Select(n => new Month(n)); // warning VT1002
    object Filtered(int[] all) => all.Where(n => n is >= 0 and <= 12).Select(n => new Month(n)); // warning VT1002
    object Indexed(string[] all) => all.Select((_, i) => new Page(i));              // warning VT1002: the index can be 0
    object Syntax() => from i in Enumerable.Range(1, 13) let twice = i * 2 select new Month(i); // warning VT1002
    void Loop() { foreach (var i in Enumerable.Range(0, 12)) _ = new Month(i); }    // warning VT1002
    void Listed() { foreach (var n in new[] { 1, 13 }) _ = new Month(n); }          // warning VT1002
    Page Counted(IEnumerable<int> all) => new(all.Count());                         // warning VT1002: 'Count' can return 0
    Count Found(List<string> all) => new(all.IndexOf(""));                          // warning VT1002: 'IndexOf' can return -1
}

public class Shapes
{
    Month Enum(Mon month) => new((int)month);                                       // warning VT1002: 'Mon' has 0
    Month Coalesced(int? n) => new(n ?? 0);                                         // warning VT1002
    Month Defaulted(int? n) => new(n.GetValueOrDefault());                          // warning VT1002
    Month? Nullable(int? n) => n is >= 0 and <= 12 ? new Month(n.Value) : null;     // warning VT1002
    Month? Parsed(string text) => int.TryParse(text, out var n) ? new Month(n) : null; // warning VT1012
    Month Tuple(Month month) { var (next, _) = (month.Value + 1, 0); return new(next); } // warning VT1002
    Month? Pattern(DateTime date) => date is { Day: <= 13 } ? new Month(date.Day) : null; // warning VT1002
    Count Difference(int a, int b) => a < b ? new(a - b) : new(0);                  // warning VT1002
    Page NoGap(int a, int b) => a >= b ? new(a - b) : new(1);                       // warning VT1002
    Status Choice(bool paid) => new(paid ? "paid" : "nwe");                         // warning VT1002: This can be "nwe"
    Name Longer(Title title) => new(title.Value);                                   // warning VT1002: 200 characters long
}

public class Framework
{
    DateOnly Swapped(Month month, Day day) => new(2024, day.Value, month.Value);    // warning VT1002: but 'month' allows 1 to 12
    TimeOnly Late(Day day) => new(day.Value, 0);                                    // warning VT1002
    Month Part(TimeSpan span) => new(span.Minutes);                                 // warning VT1002
    Share Wave(double angle) => new(Math.Sin(angle));                               // warning VT1002
    Month Rounded(Share share) => new((int)Math.Round(share.Value * 12, MidpointRounding.AwayFromZero)); // warning VT1002
}

public record struct Pair(Month Month, Day Day);

public class Unset
{
    int Element() { var all = new Month[12]; return all[0].Value; }                 // warning VT1017
    void Each() { foreach (var month in new Month[12]) Console.WriteLine(month); }  // warning VT1017
    int InStructs() { var all = new Pair[2]; return all[0].Month.Value; }           // warning VT1017
    int Ignored(Dictionary<int, Month> all) { all.TryGetValue(1, out var month); return month.Value; } // warning VT1017
    Month? Failed(Queue<Month> all) => all.TryPeek(out var month) ? null : month;   // warning VT1017
    int Struct() => new Pair().Month.Value;                                         // warning VT1017
    Month Local() { Pair pair = default; return pair.Month; }                       // warning VT1017
    Pair Returned() => default;                                                     // warning VT1017
}

[ValueType<int>, InRange(0, 60), MultipleOf(15)] public partial struct Quarters;

public class OneStepFurther
{
    static void Split(Month month, out int half) { half = month.Value / 2; }
    static void Insist(bool condition) { if (!condition) throw new ArgumentException(); }

    Month Output(Month month) { Split(month, out var half); return new(half); }                     // warning VT1002
    Month Insisted(int n) { Insist(n is >= 0 and < 12); return new(n); }                            // warning VT1002
    Func<Month> Returned(Month month) { var n = month.Value + 1; return () => new Month(n); }       // warning VT1002
    Task<Month> InTask(Month month) { var n = month.Value + 1; return Task.Run(() => new Month(n)); } // warning VT1002
    object Selected(List<Month> all) => all.Select(each => each.Value + 1).Select(n => new Month(n)); // warning VT1002
    object Queried(Month[] all) => from each in all let n = each.Value - 1 select new Month(n);     // warning VT1002
    object Filtered() => Enumerable.Range(0, 99).Where(n => n < 13).Select(n => new Month(n));      // warning VT1002
    Page Counted(List<int> all) => new(all.Where(n => n > 1).Count());                              // warning VT1002
    Count Backwards(Count a, Count b) => a.Value <= b.Value ? new(a.Value - b.Value) : a;           // warning VT1002: -1 or less
    Month? Matched(DateTime? date) => date is { Month: > 6 and var n } ? new Month(n + 1) : null;   // warning VT1002
    Quarters? Multiple(int n) => n is >= 0 and <= 60 && n % 10 == 0 ? new Quarters(n) : null;       // warning VT1002: can be 10
    Name Missing(string? text) => new(text ?? "");                                                  // warning VT1002
    Name? Measured(string text) => text.Length <= 60 ? new Name(text) : null;                       // warning VT1002: 60 characters long
}
