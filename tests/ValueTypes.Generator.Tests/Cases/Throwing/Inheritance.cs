// With ValueTypesRequireProof
public interface IDated { int Month { [return: InRange(1, 12)] get; } }
public interface ISource { [return: InRange(1, 12)] int Next(); }
public interface IStrict { Month At([InRange(1, 12)] int n); }
public interface ILoose { Month At(int n); }

public class Stored : IDated { public int Month { get; set; } }                             // VT1003: nothing checks what the auto-property 'Stored.Month' holds
public record Positional(int Month) : IDated;                                               // VT1003

public class Unaware { public int Next() => 13; }
public class Joined : Unaware, ISource;                                                     // VT1003: 'ISource.Next' promises 1 to 12, but 'Unaware.Next' may return any value
public class StillJoined : Joined;

public class Narrow { [return: InRange(1, 12)] public virtual int Next() => 1; }
public class Wider : Narrow { [return: InRange(1, 13)] public override int Next() => 13; }  // VT1003: may return 1 to 13

public abstract class Accepting { public abstract Month At(int n); }
public class Demanding : Accepting { public override Month At([InRange(1, 12)] int n) => new(n); } // VT1003: needs 1 to 12 for 'n'

public class Both : IStrict, ILoose { public Month At(int n) => new(n); }                   // VT1003: callers of 'ILoose.At' may pass any value

public class Guarded { public Month At([InRange(1, 12)] int n) => new(n); }
public class Exposed : Guarded, ILoose;                                                     // VT1003

public class Comparer : IComparer<int> { public int Compare([InRange(1, 12)] int x, int y) => new Month(x).Value; } // VT1003

public static class Callers
{
    static Month Of(IDated dated) => new(dated.Month);
    static Month Of(ISource source) => new(source.Next());
    static Month Of(Narrow source) => new(source.Next());

    public static void RunAutoProperty() => Of(new Stored { Month = 13 });
    public static void RunRecord() => Of(new Positional(13));
    public static void RunBaseImplements() => Of(new StillJoined());
    public static void RunWiderResult() => Of(new Wider());
    public static void RunNarrowerParameter() => ((Accepting)new Demanding()).At(13);
    public static void RunTwoInterfaces() => ((ILoose)new Both()).At(13);
    public static void RunBaseAsksForMore() => ((ILoose)new Exposed()).At(13);
    public static void RunFrameworkInterface() => ((IComparer<int>)new Comparer()).Compare(13, 0);
}

public partial class InParts : ISource
{
    public partial int Next();
    public partial int Next() => 13;                                                        // VT1001

    public static void Run() => _ = new Month(new InParts().Next());
}

public interface IHasValue { int Value { [return: InRange(1, 12)] get; } }
[ValueType<int>, InRange(1, 31)] public readonly partial struct Wide : IHasValue;           // VT1003: the generated 'Wide.Value'

[ValueType<int>]
public readonly partial struct Hooked
{
    private static int Normalize([InRange(1, 12)] int value) => new Month(value).Value;     // VT1003

    public static void RunHook() => TryCreate(13, out _).ToString();
    public static void RunGeneratedValue() => _ = new Month(((IHasValue)new Wide(31)).Value);
}
