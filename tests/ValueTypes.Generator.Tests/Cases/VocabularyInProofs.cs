// With ValueTypesRequireProof
[ValueType<string>, NotBlank] public partial struct Name;
[ValueType<string>, Matches("[a-z]+")] public partial struct Word;
[ValueType<string>, UpperCase, Matches("[a-z]+")] public partial struct Impossible;
[ValueType<DateTime>, Utc] public partial struct Stamp;

public class Proofs
{
    Name Given([NotBlank] string text) => new(text);
    Name MayBeNull([NotBlank] string? text) => new(text!); // error VT1003
    Name Passed(string text) => Given(text); // error VT1003
    Name Guarded(string text) => string.IsNullOrWhiteSpace(text) ? new("-") : Given(text);
    Word SamePattern([Matches("[a-z]+")] string text) => new(text);
    Impossible Folded(Word word) => new(word.Value); // error VT1003
    Stamp AnyKind(DateTime time) => new(time); // error VT1003
    Stamp? Tested(DateTime time) => Stamp.IsValid(time) ? new(time) : null;
    Stamp Copied(Stamp other) => new(other.Value);
}
