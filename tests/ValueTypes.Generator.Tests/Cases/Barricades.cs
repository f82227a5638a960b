[Barricade] public record Whole(int Count);                                                         // VT0001
[Barricade] public abstract partial record Abstract(int Count);                                     // VT0002
[Barricade] public partial record Mapped(Dictionary<string, int> Counts);                           // VT0015: Use a value type
[Barricade] public partial record Boxed(List<object> Items);                                        // VT0015
[Barricade] public partial record Linked(Uri Link);
[Barricade] public partial record Streamed(System.IO.Stream Body);                                  // VT0015
[Barricade] public partial record Twins(int TempMax, [InputName("temp_max")] int High);             // VT0015: the same as that of 'TempMax'
[Barricade] public partial class Overloaded { public Overloaded(int a) { } public Overloaded(string a) { } } // VT0015
[Barricade] public partial class Filled { public List<Month> Months { get; } = []; }                // VT0015: it has no setter
[Barricade] public partial class Child : Settable;                                                  // VT0002
[Barricade] public partial record BoolHook(int Count) { private bool Validate() => true; }          // VT0014

[Barricade] public partial record struct Point(double X = double.NaN, float Y = -1.5f, decimal Z = 0.1m, long @long = long.MinValue, DayOfWeek? Day = DayOfWeek.Friday);
[Barricade] public partial class Settable { public Month Start { get; set; } public required AirportCode Code; public string Name { get; set; } = null!; public object Computed => 1; }
public record Base(Month Month) { public int Extra { get; init; } = 1; }
[Barricade] public partial record Derived(Month Month, string Note = "\"") : Base(Month);
public partial class Outer<T> { [Barricade] private partial record Inner(System.Collections.Immutable.ImmutableArray<Month?> Months, int[][] Grid); }

public class Users
{
    public object Read() => Barricade.ReadJson<Mapped>("{}");
}
