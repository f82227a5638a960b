// A warning needs a path that can really be taken.
public enum Flow { Off, On }

[StartsIn(Flow.Off)]
public sealed class Tap : IDisposable
{
    [OnlyIn(Flow.Off), MovesTo(Flow.On)] public void Open() { }
    [OnlyIn(Flow.Off), MovesTo(Flow.On, When = true)] public bool TryOpen() => true;
    [OnlyIn(Flow.On)] public void Drink() { }
    [MovesTo(Flow.Off)] public void Dispose() { }
    [return: OnlyIn(Flow.Off)] public static Tap Make() => new();
}

public class Correct
{
    void HasValue(int? n) { var tap = new Tap(); if (n != null) tap.Open(); if (n.HasValue) tap.Drink(); }
    void Lifted(int? n) { var tap = new Tap(); if (n != null) tap.Open(); if (n > 0) tap.Drink(); }
    void Text(string? s) { var tap = new Tap(); if (s != null) tap.Open(); if (!string.IsNullOrEmpty(s)) tap.Drink(); }
    void Typed(object? o) { var tap = new Tap(); if (o != null) tap.Open(); if (o is string) tap.Drink(); }
    void Guarded(int n) { ArgumentOutOfRangeException.ThrowIfNegative(n); var tap = new Tap(); if (n >= 0) tap.Open(); tap.Drink(); }
    void Helper() { var tap = new Tap(); if (!tap.TryOpen()) GiveUp(); tap.Drink(); }
    void Noted(List<string> errors) { var tap = new Tap(); if (!tap.TryOpen()) errors.Add("dry"); if (errors.Count == 0) tap.Drink(); }

    static void GiveUp() => throw new TimeoutException();
}

public class Mistakes
{
    void Null(string? s) { var tap = new Tap(); if (s != null) tap.Open(); tap.Drink(); } // warning VT3002
    void NotNull(string s) { ArgumentNullException.ThrowIfNull(s); var tap = new Tap(); if (s.Length > 0) tap.Open(); tap.Drink(); } // warning VT3002
    void Logged(Func<bool> thirsty) { var tap = new Tap(); if (!tap.TryOpen()) Console.WriteLine("dry"); while (thirsty()) tap.Drink(); } // warning VT3002

    void ManyUsings()
    {
        using Tap a = Tap.Make(), b = Tap.Make(), c = Tap.Make(), d = Tap.Make(), e = Tap.Make(), f = Tap.Make();
        using Tap g = Tap.Make(), h = Tap.Make(), i = Tap.Make(), j = Tap.Make(), k = Tap.Make(), l = Tap.Make();
        new Tap().Drink(); // error VT3001
    }

    void ManyOutcomes()
    {
        Tap a = new(), b = new(), c = new(), d = new(), e = new(), f = new(), g = new(), h = new(), i = new(), j = new();
        a.TryOpen(); b.TryOpen(); c.TryOpen(); d.TryOpen(); e.TryOpen();
        f.TryOpen(); g.TryOpen(); h.TryOpen(); i.TryOpen(); j.TryOpen();
        new Tap().Drink(); // error VT3001
    }
}
