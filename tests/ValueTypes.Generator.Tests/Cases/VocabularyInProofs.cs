// With ValueTypesRequireProof
[ValueType<string>, NotBlank] public partial struct Name;
[ValueType<string>, Matches("[a-z]+")] public partial struct Word;
[ValueType<string>, UpperCase, Matches("[a-z]+")] public partial struct Impossible;
[ValueType<DateTime>, Utc] public partial struct Stamp;
[ValueType<DateTimeOffset>, Utc] public partial struct Instant;
[ValueType<DateTime>, Utc, AtLeast("2020-01-01")] public partial struct Recent;
[ValueType] public partial struct Visit { [Utc] public DateTime At { get; } }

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
    Stamp Now() => new(DateTime.UtcNow);
    Stamp Converted(DateTime time, DateTimeOffset other, bool first) => new(first ? time.ToUniversalTime() : other.UtcDateTime);
    Stamp Sometimes(bool local) => new(local ? DateTime.Now : DateTime.UtcNow); // error VT1003
    Stamp Local(Stamp other) => new(other.Value.ToLocalTime()); // error VT1003
    Stamp Unspecified(Instant other) => new(other.Value.DateTime); // error VT1003
    Stamp Looped(DateTime[] times) { var last = DateTime.UtcNow; foreach (var time in times) { last = time; } return new(last); } // error VT1003
    Instant Shifted() => new(DateTimeOffset.UtcNow.ToOffset(TimeSpan.FromHours(1))); // error VT1003
    Recent AnyYear(Stamp other) => new(other.Value); // error VT1003
    Visit AsMember(Stamp other) => new(other.Value);
    Stamp FromMember(Visit visit) => new(visit.At);
    Stamp Copied(Stamp other) => new(other.Value);
}
