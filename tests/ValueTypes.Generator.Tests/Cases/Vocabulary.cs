[ValueType<int>, InRange(1, 8, Message = "Not {valeu}.")] public partial struct Typo; // error VT0005: {valeu} cannot be used here. Write one of {type}, {value}, {min}, {max}
[ValueType<int>, AtLeast(1, Message = "Under {max}.")] public partial struct Foreign; // error VT0005
[ValueType<int>, NonZero(Message = "Open {")] public partial struct Unclosed; // error VT0005
[ValueType<string>, UpperCase, LowerCase] public partial struct BothCases; // error VT0013
[ValueType<int>, UpperCase] public partial struct NoText; // error VT0007
[ValueType<DateOnly>, Utc] public partial struct NoClock; // error VT0007
[ValueType<string>, UpperCase, OneOf("GB", "fr")] public partial struct Listed; // error VT0006: upper case
[ValueType<string>, UpperCase, Matches("[A-Z]{2}")] public partial struct Country;

public class Plain
{
    [NotBlank] public string Name { get; set; } = ""; // error VT0007: a member that a barricade reads
    [InRange(1, 2)] public int Count; // error VT0007
}

[Barricade]
public partial class Form
{
    [NotBlank] public string Name { get; set; } = "";
    [Trim] public string Note { get; set; } = ""; // error VT0007: a value type
    [LengthInRange(1, 2)] public int Count { get; set; } // error VT0007: a string
}

public class Calls
{
    static void Greet([NotBlank, LengthInRange(1, 5)] string name) { }
    static void Maybe([NotBlank] string? name) { }
    static void Roll([OneOf(4, 6)] int sides) { }
    static void Broken([Matches("[a-")] string text) { } // error VT0012

    [return: OneOf("on", "off")] string State(bool on) => on ? "on" : "of"; // warning VT1002

    void Uses()
    {
        _ = new Country("gb");
        _ = new Country("g1"); // error VT1001
        Greet("Ann");
        Greet(" "); // error VT1001
        Greet("Alexander"); // error VT1001
        Greet(null!); // error VT1001
        Maybe(null);
        Roll(5); // error VT1001
    }
}
