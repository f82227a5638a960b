// With ValueTypesRequireProof
public class FactAttribute : Attribute;

public class Handled
{
    [Fact] void Test() { Action act = () => _ = new Month(13); act(); }

    Month Caught(int n) { try { return new(n); } catch (InvalidValueException) { return Month.MinValue; } }
    Month? Logged(int n) { try { return new(n); } catch (Exception e) { Console.WriteLine($"{e} {e.Message}"); return null; } }
    Month? Filtered(int n) { try { return new(n); } catch (Exception e) when (e is ArgumentException or FormatException) { return null; } }
    Level Divided(Level level, int n) { try { return level / n; } catch (SystemException) { return level; } }

    Level ByZero(Level level, int n) { try { return level / n; } catch (InvalidValueException) { return level; } } // VT1003: the divisor zero
    void Contract(int n) { try { Take(n); } catch { } }                                     // VT1003
    void Take([InRange(1, 12)] int n) { }
}
