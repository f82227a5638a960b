// Objects that other code makes, keeps or hands back.
public enum Flow { Off, On }

[StartsIn(Flow.Off), MustEndIn(Flow.Off)]
public class Tap
{
    private bool _isOn;

    public Tap() { }
    [MovesTo(Flow.On)] public Tap(int pressure) { }

    [OnlyIn(Flow.Off), MovesTo(Flow.On)] public void Open() => _isOn = true;
    [OnlyIn(Flow.On)] public bool Drink() => _isOn;
    [OnlyIn(Flow.On), MovesTo(Flow.Off)] public void Close() => _isOn = false;
    public void Configure(Action<Tap> setUp) => setUp(this);

    // The type's own code may change the state by hand.
    [return: OnlyIn(Flow.On)] public static Tap Running() => new() { _isOn = true };
    [return: OnlyIn(Flow.On)] public static Tap Dry() => new(); // error VT3001: Dry promises On
}

[StartsIn(Flow.Off)]
public class Spring
{
    [MovesTo(Flow.On)] public Spring() { }
    [OnlyIn(Flow.On)] public void Drink() { }
}

public class Well : Spring;

public class Hose(int pressure) : Tap(pressure);

public class Sprinkler : Tap
{
    public Sprinkler() => Open();
}

[StartsIn(Flow.On), MustEndIn(Flow.Off)]
public class Pipe : System.IO.MemoryStream
{
    [OnlyIn(Flow.On)] public void Send() { }
    [MovesTo(Flow.Off)] protected override void Dispose(bool disposing) { }
}

[StartsIn(Flow.Off)]
public class Slot<T>
{
    [OnlyIn(Flow.Off), MovesTo(Flow.On)] public void Put(T item) { }
    [OnlyIn(Flow.On), MovesTo(Flow.Off)] public T Take() => default!;
}

[StartsIn(Flow.On)]
public interface IBatch
{
    [OnlyIn(Flow.On)] IBatch Add(int item);
    [OnlyIn(Flow.On)] IBatch Nested();
    [OnlyIn(Flow.On), MovesTo(Flow.Off)] void Commit();
}

public sealed record Sink([OnlyIn(Flow.On)] Tap Tap);

public static class Plumbing
{
    private static readonly List<Tap> All = [];

    static Tap Opened([OnlyIn(Flow.Off), MovesTo(Flow.On)] this Tap tap) { tap.Open(); return tap; }
    static void Keep([OnlyIn(Flow.On)] Tap tap) => All.Add(tap);
    static void Sip([OnlyIn(Flow.On)] Tap tap) => tap.Drink();

    static void ImplicitBase() => new Well().Drink();
    static void PrimaryBase() => new Hose(1).Close();
    static void OpensItself() => new Sprinkler().Close();
    static void Callback() { var tap = new Tap(); tap.Configure(same => same.Open()); tap.Close(); }
    static Sink Wrapped() => new(Tap.Running());
    static void Kept() => Keep(Tap.Running());
    static void Disposed() { using var pipe = new Pipe(); pipe.Send(); }
    static void TakenOnce() { var slot = new Slot<int[]>(); slot.Put([1]); slot.Take()[0] += 1; }
    static void TaskAsItem(Task task) { var slot = new Slot<Task>(); slot.Put(task); task = slot.Take(); slot.Put(task); }
    static void Inner([OnlyIn(Flow.On), MovesTo(Flow.Off)] IBatch outer) { var inner = outer.Nested(); inner.Commit(); outer.Commit(); }
    static void Swapped() { var (a, b) = (new Tap(), Tap.Running()); (a, b) = (b, a); a.Close(); }

    static void OnlyLent() => Sip(Tap.Running()); // warning VT3003
    static void AlreadyOn() => new Hose(1).Open(); // error VT3001
    static void Extension() => new Tap().Opened().Open(); // error VT3001: after Opened
    static void Chain([OnlyIn(Flow.On)] IBatch batch) { batch.Add(1).Commit(); batch.Add(2); } // error VT3001
    static void AfterDispose() { var pipe = new Pipe(); pipe.Dispose(); pipe.Send(); } // error VT3001
    static void Locked() { var tap = new Tap(); lock (tap) tap.Drink(); } // error VT3001
    static void Paired() { var (tap, count) = (new Tap(), 1); tap.Drink(); } // error VT3001
}
