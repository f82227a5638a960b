// With ValueTypesRequireProof
// With ValueTypesStrict
public class Strict
{
    ClampedCount Refusable(int n) => new(n);                        // VT1003
    ClampedCount Refused() => new(9);                               // VT1003
    object Intended(int n, ClampedCount count) => (ClampedCount.Clamp(n), count + n, new Heading(n));
}
