using System.Diagnostics;

public enum Phase { Created, Ready, Closed }

public enum Mode { Fast, Slow, Off }

[StartsIn(Phase.Created), MustEndIn(Phase.Created, Phase.Closed)]
public class Engine : IDisposable, IAsyncDisposable
{
    public Engine() { }
    [MovesTo(Phase.Ready)] public Engine(string settings) { }
    public Engine(int threads) : this($"{threads}") { }

    public bool IsReady => true;
    public string Name { get; set; } = "";
    [OnlyIn(Phase.Ready)] public int Frame => 0;
    [OnlyIn(Phase.Created)] public int Threads { get; set; }

    [OnlyIn(Phase.Created), MovesTo(Phase.Ready)] public virtual void Initialize() { }
    [OnlyIn(Phase.Created), MovesTo(Phase.Ready, When = true)] public bool TryInitialize() => true;
    [OnlyIn(Phase.Created), MovesTo(Phase.Ready)] public Task InitializeAsync() => Task.CompletedTask;
    [OnlyIn(Phase.Created), MovesTo(Phase.Ready, When = true)] public ValueTask<bool> TryInitializeAsync() => new(true);
    [OnlyIn(Phase.Created), MovesTo(Phase.Ready)] public Engine Start() => this;
    [OnlyIn(Phase.Ready)] public void Update(float seconds) { }
    [OnlyIn(Phase.Ready), MovesTo(Phase.Closed)] public void Shutdown() { }
    [MovesTo(Phase.Closed)] public void Dispose() { }
    [MovesTo(Phase.Closed)] public ValueTask DisposeAsync() => default;

    public Engine Named(string name) => this;
    public Engine Twin() => new();

    [OnlyIn(Phase.Ready)] public void Restart() => Initialize(); // error VT3001: Initialize needs Created
}

public sealed class Turbo : Engine
{
    public override void Initialize() { }
}

public static class Contracts
{
    public static void Play([OnlyIn(Phase.Ready)] this Engine engine) => engine.Update(1);
    public static void Stop([OnlyIn(Phase.Ready), MovesTo(Phase.Closed)] Engine engine) => engine.Shutdown();
    [return: OnlyIn(Phase.Ready)] public static Engine Start() => new Engine().Start();
    [return: OnlyIn(Phase.Ready)] public static async Task<Engine> StartAsync() { await Task.Yield(); return Start(); }

    public static void Again([OnlyIn(Phase.Ready)] Engine engine) => engine.Initialize(); // error VT3001
    public static void Either([OnlyIn(Phase.Created, Phase.Ready)] Engine engine) => engine.Update(1); // warning VT3002
    public static void Spoil([OnlyIn(Phase.Ready)] Engine engine) => engine.Shutdown(); // warning VT3003: to be left Ready
    [return: OnlyIn(Phase.Ready)] public static Engine Cold() => new Engine(); // error VT3001: Cold promises Ready
}

public class Mistakes
{
    private Engine _engine = new();

    void Early() { var e = new Engine(); e.Update(1); } // error VT3001: Update needs Ready, but this Engine is Created. Call Initialize first. It was created on line
    void Twice() { var e = new Engine(); e.Initialize(); e.Initialize(); } // error VT3001: It is Ready after Initialize on line
    void Late() { var e = Contracts.Start(); e.Shutdown(); e.Shutdown(); } // error VT3001: No member leads from Closed to Ready
    void Never() { var e = new Engine(); e.Initialize(); e.Update(1); } // warning VT3003: Call Shutdown first
    void Dropped() => Contracts.Start(); // warning VT3003
    void Replaced() { var e = Contracts.Start(); e = new Engine(); } // warning VT3003
    void Alias() { var a = new Engine("x"); var b = a; b.Shutdown(); a.Update(1); } // error VT3001
    void Chained() { var e = new Engine(4); e.Initialize(); } // error VT3001
    void Inherited() { Engine e = new Turbo(); e.Initialize(); ((Turbo)e).Initialize(); } // error VT3001
    void Fluent() => new Engine().Named("a").Start().Named("b").Start(); // error VT3001
    void Argument() => new Engine().Play(); // error VT3001: Play needs Ready
    void Moved() { var e = Contracts.Start(); Contracts.Stop(e); e.Update(1); } // error VT3001: after Stop
    int Getter() => new Engine().Frame; // error VT3001
    Engine Setter() => new Engine("x") { Threads = 2 }; // error VT3001
    void InLoop(int n) { var e = new Engine(); while (n-- > 0) e.Update(1); } // error VT3001
    void AfterUsing() { var e = new Engine("x"); using (e) { e.Update(1); } e.Update(1); } // error VT3001: after Dispose
    void Failed() { using var e = new Engine(); if (!e.TryInitialize()) e.Update(1); } // error VT3001: TryInitialize returned false
    void InHandler() { using var e = new Engine("x"); try { e.Update(1); } catch (Exception) { e.Initialize(); } } // error VT3001
    void AfterFinally() { var e = new Engine("x"); try { e.Update(1); } finally { e.Shutdown(); } e.Update(1); } // error VT3001
    void InLambda() { Action run = () => new Engine().Update(1); } // error VT3001
    async Task NotAwaited() { var e = new Engine(); var task = e.InitializeAsync(); e.Update(1); await task; e.Shutdown(); } // error VT3001: Await InitializeAsync first
    async Task Awaited() { var e = await Contracts.StartAsync(); e.Initialize(); } // error VT3001

    void Maybe(bool warm) { using var e = new Engine(); if (warm) e.Initialize(); e.Update(1); } // warning VT3002: can be Created
    void Other(bool a, bool b) { using var e = new Engine(); if (a) e.Initialize(); if (b) e.Update(1); } // warning VT3002
    void Wider(int n) { using var e = new Engine(); if (n > 5) e.Initialize(); if (n > 0) e.Update(1); } // warning VT3002
    void Asked() { using var e = new Engine(); if (IsWarm()) e.Initialize(); e.Update(1); } // warning VT3002
    void Ignored() { using var e = new Engine(); e.TryInitialize(); e.Update(1); } // warning VT3002
    void Repeated(int n) { using var e = new Engine(); for (var i = 0; i < n; i++) e.Initialize(); } // warning VT3002
    void Each(int[] all) { using var e = new Engine(); foreach (var item in all) e.Initialize(); } // warning VT3002
    void Case(Mode mode) { using var e = new Engine(); switch (mode) { case Mode.Fast: case Mode.Slow: e.Initialize(); break; } e.Update(1); } // warning VT3002
    void Returned(bool quit) { var e = new Engine("x"); if (quit) return; e.Shutdown(); } // warning VT3003
    void Field() { _engine.Shutdown(); _engine.Update(1); } // warning VT3002
    void NewField() { _engine = new(); _engine.Update(1); } // warning VT3002
    void Plain(Engine e) { e.Shutdown(); e.Shutdown(); } // warning VT3002

    bool IsWarm() => _engine.IsReady;
}

public class Correct
{
    private Engine _engine = new();
    private bool _started;

    void Whole() { var e = new Engine { Threads = 2 }; e.Initialize(); e.Play(); e.Shutdown(); }
    void Unused() => _ = new Engine();
    void Same(bool warm) { var e = new Engine(); if (warm) e.Initialize(); if (warm) e.Update(1); if (warm) e.Shutdown(); }
    void Both(bool a, bool b) { using var e = new Engine(); if (a && b) e.Initialize(); if (b && a) e.Update(1); }
    void Opposite(bool warm) { using var e = new Engine(); var cold = !warm; if (warm) e.Initialize(); if (cold) e.Initialize(); e.Update(1); }
    void Narrower(int n) { using var e = new Engine(); if (n > 0) e.Initialize(); if (n is > 5) e.Update(1); }
    void Text(string s) { using var e = new Engine(); if (s == "on") e.Initialize(); if (s.Length == 2) e.Update(1); }
    void Asked() { using var e = new Engine(); if (IsWarm()) e.Initialize(); if (IsWarm()) e.Update(1); }
    void Flag(bool warm) { using var e = new Engine(); var started = false; if (warm) { e.Initialize(); started = true; } if (started) e.Update(1); }
    void FieldFlag(bool warm) { using var e = new Engine(); if (warm) { e.Initialize(); _started = true; } if (_started) e.Update(1); }
    void Guarded(bool warm) { var e = new Engine(); if (warm) e.Initialize(); if (e.IsReady) e.Shutdown(); }
    void Asserted(bool warm) { using var e = new Engine(); if (warm) e.Initialize(); Debug.Assert(warm); e.Update(1); }
    void Cases(Mode mode) { using var e = new Engine(); switch (mode) { case Mode.Fast or Mode.Slow: e.Initialize(); break; case Mode.Off: return; } e.Update(1); }
    void Null(bool warm) { var e = warm ? Contracts.Start() : null; e?.Update(1); if (e is { } some) some.Shutdown(); }
    void First(int n) { using var e = new Engine(); for (var i = 0; i < n; i++) { if (i == 0) e.Initialize(); e.Update(1); } }
    void Once() { var e = new Engine(); foreach (var item in new[] { 1 }) e.Initialize(); e.Shutdown(); }
    void NotEmpty(int[] all) { if (all.Length == 0) return; var e = new Engine(); foreach (var item in all) { e.Initialize(); break; } e.Shutdown(); }
    void Fresh(int n) { while (n-- > 0) { var e = new Engine(); e.Initialize(); e.Shutdown(); } }
    void Relay(int n) { var last = Contracts.Start(); while (n-- > 0) { var next = Contracts.Start(); last.Shutdown(); last = next; } last.Shutdown(); }
    void Tried() { var e = new Engine(); var ok = e.TryInitialize(); if (!ok) return; e.Shutdown(); }
    void Retried() { var e = new Engine(); while (!e.TryInitialize()) { } e.Shutdown(); }
    void Checked() { var e = new Engine(); Require(e.TryInitialize()); e.Shutdown(); }
    void Finally() { var e = new Engine(); try { e.Initialize(); e.Update(1); } finally { e.Shutdown(); } }
    void Thrown(bool bad) { var e = new Engine("x"); if (bad) throw new Exception(); e.Shutdown(); }
    void Caught() { var e = new Engine("x"); try { e.Update(1); } catch (Exception) { return; } e.Shutdown(); }
    void Exited(bool bad) { var e = new Engine(); if (bad) Environment.Exit(1); else e.Initialize(); e.Shutdown(); }
    void Expected() { var e = new Engine(); try { e.Update(1); } catch (InvalidOperationException) { } }
    void Other() { var e = new Engine("x"); var twin = e.Twin(); twin.Initialize(); e.Shutdown(); }

    void Handed() { var e = new Engine(); Prepare(e); e.Update(1); }
    void Stored() { var e = new Engine(); _engine = e; e.Update(1); }
    void Listed(List<Engine> all) { var e = new Engine("x"); all.Add(e); }
    void Captured() { var e = new Engine(); Action start = () => e.Initialize(); start(); e.Update(1); }
    void Local() { var e = new Engine(); Start(); e.Update(1); void Start() => e.Initialize(); }
    void Outer() { Engine? e = null; Action start = () => { e = new Engine(); e.Initialize(); }; start(); e!.Shutdown(); }
    Engine Given() { var e = new Engine(); e.Initialize(); return e; }
    void Unknown(Engine e) { e.Update(1); _engine.Update(1); }
    void Restarted() { _engine.Shutdown(); Reset(); _engine.Update(1); }

    async Task Later() { await using var e = new Engine(); var task = e.InitializeAsync(); await task.ConfigureAwait(false); e.Update(1); }
    async Task Together() { var e = new Engine(); await Task.WhenAll(e.InitializeAsync()); e.Update(1); }
    async Task TriedLater() { var e = new Engine(); if (await e.TryInitializeAsync()) e.Shutdown(); }
    void Blocking() { var e = new Engine(); e.InitializeAsync().GetAwaiter().GetResult(); e.Shutdown(); }

    [Fact] void Test() => Run(() => new Engine().Update(1));

    bool IsWarm() => _engine.IsReady;
    void Reset() => _engine = new("x");
    static void Prepare(Engine e) => e.Initialize();
    static void Require(bool condition) { }
    static void Run(Action action) { }
}

public sealed class FactAttribute : Attribute;
