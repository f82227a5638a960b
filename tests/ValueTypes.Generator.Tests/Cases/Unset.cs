#pragma warning disable CS0169, CS0414, CS0649
public class Made
{
    Month A() => default;                                                           // VT1007: This makes an unset Month
    Month B() => default(Month);                                                    // VT1007
    Month C() => new();                                                             // VT1007
    object D() => new Month { };                                                    // VT1007
    void E(Month month = default) { }                                               // VT1007
    void F() => E(default);                                                         // VT1007
    Month[] G() => [new(1), default];                                               // VT1007
    Month H(bool known) => known ? new(1) : default;                                // VT1007
    Month I(Month? month) => month ?? default;                                      // VT1007
    (int, Month) K() => default;                                                    // VT1007
    Func<AirportCode> L() => () => default!;                                        // VT1007
    Month M() => Activator.CreateInstance<Month>();                                 // VT1007
    object? N() => Activator.CreateInstance(typeof(Month));                         // VT1007
    bool O(out Month month) { month = default; return true; }                       // VT1007
    Month P(Month? month) => month.GetValueOrDefault();                             // VT1008
    Month Q(List<Month> all) => all.SingleOrDefault(m => m.Value > 6);              // VT1008
    Month R(Dictionary<int, Month> all) => all.GetValueOrDefault(1);                // VT1008
    Month S(List<Month> all) => all.Find(m => m.Value > 6);                         // VT1008
    bool U(Month[] all) => all.FirstOrDefault() is { Value: 1 };                    // VT1008
    object T(Month[] all) => all.DefaultIfEmpty();                                  // VT1008
}

public class NotMade
{
    ClampedCount A() => default;
    ClampedCount B(ClampedCount[] all) => all.FirstOrDefault() + new ClampedCount();
    Month? C(bool known) => known ? new Month(1) : default(Month?);
    Month? D() => default;
    Month[] E() => new Month[12];
    Month F() => From(new(), default);
    void G() => new Made().ToString();
    bool H(out Month month) { month = default; return false; }
    bool I(int n, out Month month) { var ok = n == 1; month = ok ? new(1) : default; return ok; }
    Month J(Month[] all, Month? one) => all.FirstOrDefault(one.GetValueOrDefault(Month.MinValue));
    Month? K(Month[] all) => all.Cast<Month?>().FirstOrDefault();
    bool L(Month[] all) { var first = all.FirstOrDefault(); return first.IsInitialized; }
    int M(Month? month) => month.HasValue ? month.GetValueOrDefault().Value : 0;
    object? N() => Activator.CreateInstance(typeof(Month), 5);
    T? O<T>() => default;

    static Month From(DateTime date, int offset) => new(date.Month);
}

public class Unassigned
{
    private static Month _shared;                                                   // VT1009
    private Month _later;                                                           // VT1009
    public Month Field;                                                             // VT1009
    public AirportCode Code { get; init; }                                          // VT1009: 'Code' starts as an unset AirportCode
    public Month Getter { get; }                                                    // VT1009

    public void Set(Month month) => _later = month;
}

public struct UnassignedInStruct { public Month Start { get; set; } }               // VT1009

public class Assigned(Month primary)
{
    private readonly Month _fromPrimary = primary;
    private readonly Month _parsed;
    private Month _viaHelper, _viaSetter, _viaRequired;

    public Assigned() : this(new(1))
    {
        (Direct, Wrapped) = (new(1), new(2));
        Reset();
        if (!Month.TryParse("1", out _parsed)) throw new FormatException();
    }

    public Month Direct { get; }
    public Month Wrapped { get => _viaSetter; set => _viaSetter = value; }
    public required Month Required { get => _viaRequired; init => _viaRequired = value; }
    public required Month Plain { get; init; }
    public Month Initialized { get; set; } = Month.MinValue;
    public Month? Optional { get; set; }
    public ClampedCount Defaulted { get; set; }
    public Month Computed => _fromPrimary;
    [System.ComponentModel.DataAnnotations.Key] public OrderId Key { get; set; }

    private void Reset() => _viaHelper = Month.MinValue;
}

public record Positional(Month Start);
public interface IDated { Month Start { get; } }
public abstract class Base { public Month Start { get; protected set; } }
public class Factory { private Factory() { } public Month Start { get; private init; } public static Factory Make() => new() { Start = new(1) }; }
