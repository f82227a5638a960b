public enum Flow { Off, On }

[StartsIn(Flow.Off)]
public sealed class Tap
{
    [OnlyIn(Flow.Off), MovesTo(Flow.On)] public void Open() { }
    [OnlyIn(Flow.On)] public int Drink() => 1;
}

public static class Taps
{
    extension([OnlyIn(Flow.On)] Tap tap)
    {
        public int Gulp => tap.Drink() + tap.Drink();
        public void Reopen() => tap.Open(); // error VT3001
    }

    extension([OnlyIn(Flow.Off), MovesTo(Flow.On)] Tap tap)
    {
        public Tap Opened() { tap.Open(); return tap; }
    }

    extension(Tap tap)
    {
        [OnlyIn(Flow.On)] public void Misplaced() { } // error VT3004: Put it on the parameter 'tap'
    }

    extension([OnlyIn(Flow.On)] string text) // error VT3004: 'string' has no StartsIn
    {
        public int Size => text.Length;
    }

    static int Right() => new Tap().Opened().Gulp;
    static int Early() => new Tap().Gulp; // error VT3001: Gulp needs On
    static void Twice() => new Tap().Opened().Open(); // error VT3001
}
