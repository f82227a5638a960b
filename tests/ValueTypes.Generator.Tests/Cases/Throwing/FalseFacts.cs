// With ValueTypesRequireProof
[ValueType<int>, AtLeast(0)]
public readonly partial struct Count;

[ValueType<string>, Matches("[A-Z]{3}")]
public readonly partial struct Currency;

[ValueType<int>, InRange(1, 12), Arithmetic]
public readonly partial struct Mixed
{
    public static Mixed operator +(Mixed left, Mixed right) => Clamp(left.Value + right.Value);
    public static Mixed operator checked -(Mixed left, int right) => MaxValue;
    public static bool IsValid(long anything) => true;
    public static bool TryCreate(int n, out Mixed result, out bool clamped) { result = Clamp(n); clamped = result.Value != n; return true; }
}

public static class Overloads
{
    public static int Thirteen { get; set; } = 13;

    public static void RunGeneratedBesideReplaced() => _ = new Mixed(12) + 1;               // VT1001
    public static void RunCheckedOperator() => _ = new Month(checked(new Mixed(2) - 1).Value + 1); // VT1003
    public static void RunTryCreate() { var n = Thirteen; if (Mixed.TryCreate(n, out _, out bool _)) _ = new Mixed(n); } // VT1003
    public static void RunIsValid() { var n = Thirteen; if (Mixed.IsValid((long)n)) _ = new Mixed(n); } // VT1003
}

public static class Facts
{
    public static Month[] Unset { get; set; } = new Month[1];
    public static Currency? None { get; set; }

    public static void RunLiftedCast() => _ = new Currency((string)None!);                  // VT1003
    public static void RunOtherLength() => _ = new Count(new System.ComponentModel.DataAnnotations.MaxLengthAttribute().Length); // VT1003
    public static void RunOwnSystemType() => _ = new Count(new System.List().Count);        // VT1003
    public static void RunUnsetSortsFirst() { if (Unset[0] < Month.MinValue) _ = new Month(Overloads.Thirteen); } // VT1003

    public static void RunAboveUnset()
    {
        var (low, high) = (Unset[0], Month.Parse(Math.Abs(1).ToString()));
        if (low <= Month.MinValue && high > low) _ = new Month(high.Value - 1);             // VT1003
    }

    public static void RunChangedProperty()
    {
        var amount = decimal.Parse("1.5", System.Globalization.CultureInfo.InvariantCulture);
        if (amount.Scale is < 1 or > 12) return;
        amount = decimal.Truncate(amount);
        _ = new Month(amount.Scale);                                                        // VT1003
    }
}

public static class Handlers
{
    static int Thirteen => Overloads.Thirteen;

    public static void RunOtherException() { try { _ = new Month(Thirteen); } catch (FormatException) { } }    // VT1003
    public static void RunRethrow() { try { _ = new Month(Thirteen); } catch (Exception) { throw; } }          // VT1003
    public static void RunFilter() { try { _ = new Month(Thirteen); } catch (Exception) when (Thirteen < 0) { } } // VT1003
    public static void RunInHandler() { try { throw new TimeoutException(); } catch (Exception) { _ = new Month(Thirteen); } } // VT1003
    public static void RunAfterTheTry() { Func<Month> later; try { later = () => new(Thirteen); } catch { return; } later(); } // VT1003
    public static void RunOwnAssertion() => AssertThrows(() => _ = new Month(Thirteen));                        // VT1003

    public static void RunKeptAndThrown()
    {
        Exception? kept = null;
        try { _ = new Month(Thirteen); } catch (InvalidValueException failure) { kept = failure; }              // VT1003
        throw kept!;
    }

    public static void RunKeptInsideAnotherTry()
    {
        var source = new TaskCompletionSource();
        try { try { _ = new Month(Thirteen); } catch (InvalidValueException e) { source.SetException(e); } } catch { } // VT1003
        source.Task.GetAwaiter().GetResult();
    }

    static void AssertThrows(Action action) => action();
}

namespace System
{
    public class List { public int Count { get; set; } = -1; }
}
