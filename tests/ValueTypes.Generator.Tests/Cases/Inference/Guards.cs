// With ValueTypesRequireProof
public class WhyTheyDoNotCount
{
    private int _field;

    protected virtual bool Fits(int n) => n is >= 1 and <= 12;
    void Set(int n) => _field = n;

    Month? Field() => _field is >= 1 and <= 12 ? new Month(_field) : null;          // VT1003: The test of '_field' does not count, because it can change after the test. Copy it to a local first.
    Month? Element(int[] all) => all[0] is >= 1 and <= 12 ? new Month(all[0]) : null; // VT1003: its items can change
    Month? Reference(ref int n) => n is >= 1 and <= 12 ? new Month(n) : null;       // VT1003: a reference, a lambda or a handler can change it unseen
    Month? Assigned(int n, int m) { if (n is < 1 or > 12) return null; n = m; return new(n); } // VT1003: it is assigned after the test
    Month? Virtual(int n) => Fits(n) ? new Month(n) : null;                         // VT1003: 'Fits' can be replaced by other code
    Month Debug(int n) { System.Diagnostics.Debug.Assert(n is >= 1 and <= 12); return new(n); } // VT1003: 'Assert' can be left out of the build
    Month? Loose(int n) => n > 0 ? new Month(n) : null;                             // VT1003: it lets invalid values through
}
