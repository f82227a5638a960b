// Code that does not compile yet gets the compiler's errors, and no more.
public enum Flow { Off, On }

[StartsIn(Flow.Off)]
public class Tap
{
    [OnlyIn(Flow.Off), MovesTo(Flow.On, When = true)] public bool TryOpen() => true;

    void Case() { switch (new Tap().TryOpen()) { case : break; } } // CS0150
}

public class Orphan : Missing // CS0246
{
    [OnlyIn(Flow.On)] public void Drink() { }
}
