// With ValueTypesRequireProof
// A copy, or another name for the same variable, must not keep facts that no longer hold.
public static class ChangedCopies
{
    record struct Slot(int Number);

    static void Change(Slot slot)
    {
        if (slot.Number is >= 1 and <= 12)
        {
            _ = new Month((slot with { Number = slot.Number > 0 ? 13 : 14 }).Number);   // error VT1003
        }
    }

    public static void RunStruct() => Change(new(1));

    public static void RunTuple()
    {
        var pair = (First: 1, Second: 2);
        var changed = pair with { First = 13 };
        _ = new Month(changed.First);                                                   // error VT1003
    }
}

public record CopiedByHand
{
    private readonly int _number = 3;

    public CopiedByHand() { }
    public CopiedByHand(CopiedByHand original) { }

    Month Month => new(_number);                                                        // error VT1003

    public static void Run() => _ = (new CopiedByHand() with { }).Month;
}

public struct InAnArray(int number)
{
    private readonly int _number = number;

    void Use(InAnArray[] all)
    {
        if (_number is >= 1 and <= 12)
        {
            Array.Clear(all);
            _ = new Month(_number);                                                     // error VT1003
        }
    }

    public static void Run()
    {
        InAnArray[] all = [new(1)];
        all[0].Use(all);
    }
}

public static class InArguments
{
    static void Overwrite(in int number, int[] all)
    {
        if (number is >= 1 and <= 12)
        {
            Array.Fill(all, 13);
            _ = new Month(number);                                                      // error VT1003
        }
    }

    static Month Take([InRange(1, 12)] in int number, int other) => new(number);

    public static void RunAssignedInTheCall()
    {
        var number = 1;
        Take(in number, number = 13);                                                   // error VT1003
    }

    public static void RunPartAssignedInTheCall()
    {
        var pair = (First: 1, Second: 2);
        Take(in pair.First, (pair = (13, 2)).Second);                                   // error VT1003
    }

    public static void RunElement()
    {
        int[] all = [1];
        Overwrite(in all[0], all);
    }
}

public static class DynamicCollection
{
    public static void Run()
    {
        dynamic numbers = new[] { 13 };
        foreach (Month month in numbers) { }                                            // error VT1003
    }
}
