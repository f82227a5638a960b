[ValueType<int>, AtLeast(0)] public partial struct Count;
[ValueType<int>, AtLeast(1)] public partial struct Page;
[ValueType<string>, LengthInRange(1, 50)] public partial struct Name;
[ValueType<string>, LengthInRange(1, 200)] public partial struct Title;
public enum Season { None, Spring, Summer }
[Flags] public enum Options { None = 0, A = 1, B = 64 }

public class Helpers
{
    private static readonly int Large = 99;
    private readonly List<string> _errors = [];
    private Month _month = new(1);

    bool IsReady => _errors.Count == 0;
    int Position => IsReady ? 1 : 0;

    static int Next(Month month) => month.Value + 1;
    static bool IsLast(Month month) => month.Value == 12;
    static Month? IfValid(int n) => Month.IsValid(n) ? new Month(n) : null;
    static Month? IfAllowed(int n, Func<int, bool> allows) => allows(n) ? new Month(n) : null;
    static Month? IfCaught(int n) { try { return new(n); } catch (InvalidValueException) { return null; } }
    static int Depth(int n) => n <= 0 ? 1 : Depth(n - 1);
    protected virtual int Replaceable() => 13;
    void Note(Day day) { if (day.Value > 12) _errors.Add("late"); }

    Month Guarded(Month month) => IsLast(month) ? new(1) : new(Next(month));
    Month? TestedResult(Month month) => Next(month) <= 12 ? new Month(Next(month)) : null;
    Month Wrapped(Month month) => new((Next(month) - 1) % 12 + 1);
    object Checks() => (IfValid(13), IfAllowed(13, Month.IsValid), IfCaught(13));
    Month Recursive() => new(Depth(3));
    Month Virtual() => new(Replaceable());
    Month? KnownPath() => IsReady ? new Month(Position) : null;
    Month? Recorded(Day day) { Note(day); return _errors.Count > 0 ? null : new Month(day.Value); }
    ClampedCount Clamped() => new(Large);
    Month? Deferred(Day day) { Func<Month> make = () => new(day.Value); return day.Value <= 12 ? make() : null; }
    Month? LocalFunction(Day day) { return day.Value <= 12 ? Make() : null; Month Make() => new(day.Value); }
}

public class Sequences
{
    private static readonly int[] Lengths = [0, 31, 28];
    private static readonly int[] Edited = [0, 1];

    void Edit() => Edited[0] = 1;
    Day AfterPlaceholder(int n) => new(Lengths[n]);
    object Changed() => Edited.Select(n => new Month(n));
    object Skipped() => Enumerable.Range(0, 13).Skip(1).Select(n => new Month(n));
    object Taken() => Enumerable.Range(1, 100).Select(n => new Month(n)).Take(12);
    object ByIndex() => Enumerable.Range(0, 13).Where((_, i) => i > 0).Select(n => new Month(n));
    object ByOthers(HashSet<int> allowed) => Enumerable.Range(0, 99).Where(allowed.Contains).Select(n => new Month(n));
    object ByCall(HashSet<int> allowed) => Enumerable.Range(0, 99).Where(n => allowed.Contains(n)).Select(n => new Month(n));
    object ByPart(DateTime[] all) => all.Where(date => date.Month < 12).Select(date => new Month(date.Month + 1));
    object Groups(int[] all) => all.GroupBy(n => n).Select(group => new Page(group.Count()));
    Page? NotEmpty(IEnumerable<int> all) => all.Any() ? new Page(all.Count()) : null;
    Count? Contained(List<int> all, int n) => all.Contains(n) ? new Count(all.IndexOf(n)) : null;
    Count? Found(string text) { var at = text.IndexOf(','); return at < 0 ? null : new Count(at); }
    void Stops() { foreach (var n in Enumerable.Range(1, 100)) { _ = new Month(n); if (n == 12) break; } }
}

public record Request(Day Day, Month? Month);

public class Shapes
{
    Month? NotNone(Season season) => season == Season.None ? null : new Month((int)season);
    Month Flags(Options options) => new((int)options);
    Month? Fallback(int? n) { var k = n ?? 0; return k == 0 ? null : new Month(k); }
    Month? HasValue(int? n) => n.HasValue ? new Month(n.GetValueOrDefault()) : null;
    Month? Parsed(string text) => int.TryParse(text, out var n) && Month.IsValid(n) ? new Month(n) : null;
    Month? Otherwise(Request request) => request is { Day.Value: > 12 } ? null : new Month(request.Day.Value);
    Page? Apart(int a, int b) => a >= b && a != b ? new Page(a - b) : null;
    Name? Shorter(Title title) => title.Value.Length <= 50 ? new Name(title.Value) : null;
    Month? Flagged(int n) { var found = false; var k = 0; if (n > 0) { found = true; k = 5; } return found ? new Month(k) : null; }
    DateOnly Date(Month month, Day day) => new(2024, month.Value, day.Value);
    DateTime NextMonth(Month month) => month.Value == 12 ? new(2025, 1, 1) : new(2024, month.Value + 1, 1);
}

public record struct Pair(Month Month, Day Day);
public record struct Maybe(bool HasValue, Month Month);

public class Unset
{
    int Written() { var all = new Month[1]; all[0] = new(1); return all[0].Value; }
    int Filled() { var all = new Month[1]; Array.Fill(all, new(1)); return all[0].Value; }
    int InLoop() { var all = new Month[2]; for (var i = 0; i < 2; i++) all[i] = i == 0 ? new(1) : all[i - 1]; return all[1].Value; }
    int InLambda() { var all = new Month[1]; Parallel.For(0, 1, i => all[i] = new(1)); return all[0].Value; }
    int AsOutput() { var all = new Month[1]; return Month.TryParse("1", out all[0]) ? all[0].Value : 0; }
    bool Asked() { var all = new Month[1]; return all[0].IsInitialized; }
    int Found(Dictionary<int, Month> all) => all.TryGetValue(1, out var month) ? month.Value : 0;
    int Replaced(Dictionary<int, Month> all) { if (!all.TryGetValue(1, out var month)) month = new(1); return month.Value; }
    int Initialized() => new Pair { Month = new(1) }.Month.Value;
    int Assigned() { var pair = new Pair(); pair.Month = new(1); return pair.Month.Value; }
    Maybe Nothing() => default;
    bool Try(out Pair pair) { pair = default; return false; }
}

// The caller knows which way the helper goes.
public class ChosenPaths
{
    private readonly Dictionary<string, int> _numbers = [];

    static int Find(string name) => name == "Jan" ? 1 : -1;
    static int Digit(char letter) => letter is >= '0' and <= '9' ? letter - '0' : -1;
    static int LengthOf(string? text) => text?.Length ?? 0;
    static int PositionOf(string[] names, string name) => names[0] == name ? 0 : -1;
    static (bool IsRead, int Number) Read(string text) => text == "" ? (false, 0) : (true, 5);
    static Month IfText(object kind, int number) => kind is string ? new(number) : new(1);
    int Lookup(string name) => _numbers.TryGetValue(name, out var number) ? number : 0;

    Month ByConstant() => new(Find("Jan"));
    Month? ByEarlierCall(string name) => Find(name) > 0 ? new Month(Find(name)) : null;
    Count? ByOtherTest(char letter) => char.IsDigit(letter) ? new Count(Digit(letter)) : null;
    Page ByType(Name name) => new(LengthOf(name.Value));
    Count ByRelatedArguments(string[] names) => new(PositionOf(names, names[0]));
    void ByLoop() { foreach (var name in _numbers.Keys) _ = new Month(Lookup(name)); }
    Month? ByFlagInTuple(string text) { var (isRead, number) = Read(text); return isRead ? new Month(number) : null; }
    Month ByBoxedConstant() => IfText(3, 80);
    Count AmongAllMembers(Season season) => new(Array.IndexOf(Enum.GetValues<Season>(), season));
}

public class FilteredFirst
{
    object Later(List<Month> months) => months.Select(month => month.Value + 1).Where(n => n <= 12).Select(n => new Month(n));
    object ByPartner(List<Month> months) => from month in months let n = month.Value + 1 where month.Value < 12 select new Month(n);
    object ByOtherData(HashSet<int> skipped) => Enumerable.Range(0, 13).Where(n => !skipped.Contains(n)).Select(n => new Month(n));
    Name? ByBlankness(string? text) { var name = text ?? ""; return string.IsNullOrWhiteSpace(name) ? null : new Name(name); }
    object AmongItsEquals(List<int> all) => all.Select(n => new Page(all.Count(other => other == n)));

    static void NoteLast(List<string> notes, Month month) { if (month.Value == 12) notes.Add("last"); }
    Month? ByNotes(Month month) { List<string> notes = []; NoteLast(notes, month); return notes.Count > 0 ? null : new Month(month.Value + 1); }
}
