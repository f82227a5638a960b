public enum Door { Open, Shut }

public enum Light { On, Off, Broken }

[StartsIn(Door.Shut)]
public interface IGate
{
    [OnlyIn(Door.Shut), MovesTo(Door.Open)] void Raise();
    [MovesTo(Door.Shut)] void Lower();
    void Paint();
}

public class Gate : IGate
{
    public void Raise() { }
    [OnlyIn(Door.Open)] public void Lower() { } // error VT3004: 'Gate.Lower' needs Open, but 'IGate.Lower' allows any state
    [MovesTo(Door.Open)] public void Paint() { } // error VT3004: another state

    static void Use<T>(T gate) where T : IGate { gate.Raise(); gate.Raise(); } // warning VT3002
    static void Make() { var gate = new Gate(); gate.Raise(); gate.Raise(); } // error VT3001
}

[StartsIn(Door.Shut)]
public class Faulty
{
    [OnlyIn(Door.Shut)] public Faulty() { } // error VT3004: before its constructor
    [OnlyIn(Door.Open, Light.On)] public void Mixed() { } // error VT3004: members of Door, but OnlyIn names one of Light
    [MovesTo(Door.Open, When = true)] public void Plain() { } // error VT3004: bool result
    [MovesTo(Door.Open), MovesTo(Door.Shut)] public void Both() { } // error VT3004: two moves
    [MovesTo(Door.Open, When = true), MovesTo(Door.Shut, When = false)] public bool Either() => true;
    [OnlyIn("Open")] public void Text() { } // error VT3004: members of an enum
    [OnlyIn((Door)7)] public void Undefined() { } // error VT3004: members of an enum
    [OnlyIn(Door.Open)] public static void Static() { } // error VT3004: Put it on a parameter
}

[StartsIn(Door.Shut), MustEndIn(Door.Shut)] // error VT3004: struct
public struct Copied
{
    [OnlyIn(Door.Shut), MovesTo(Door.Open)] public void Raise() { }
}

public class Stateless
{
    [OnlyIn(Door.Shut), MovesTo(Door.Open)] public void Raise() { } // error VT3004: has no StartsIn
    public void Take([OnlyIn(Door.Open)] string name) { } // error VT3004: has no StartsIn
}

[StartsIn(Light.Off)] // warning VT3005: No Lamp can ever be Broken
public class Lamp
{
    [OnlyIn(Light.Off), MovesTo(Light.On)] public void Switch() { }
    [OnlyIn(Light.Broken), MovesTo(Light.Off)] public void Mend() { }
}

public class Porch : Lamp, IGate // error VT3004: inherits states from both Light and Door
{
    public void Raise() { }
    public void Lower() { }
    public void Paint() { }
}

public delegate void Visit([OnlyIn(Door.Open)] int count); // error VT3004: 'int' has no StartsIn

public class Misplaced : Gate
{
    [MovesTo(Door.Open, When = true)] public Misplaced() { } // error VT3004: 'new Misplaced' has none
    [return: OnlyIn(Door.Open)] public void Nothing() { } // error VT3004: 'void' has no StartsIn
    public void Many([OnlyIn(Door.Open)] Gate[] gates) { } // error VT3004: 'Gate[]' has no StartsIn
    public Action<Gate> Lambda => ([OnlyIn(Light.On)] Gate gate) => { }; // error VT3004: Use one enum
}
