namespace ValueTypes.Generator.Members;

internal sealed partial class MemberTable
{
    private IEnumerable<Member> Comparing()
    {
        var ordering = Service("Ordering");
        var (equals, hash, compare) = Comparisons(ordering);
        var both = $"{Self} left, {Self} right";
        yield return new(Public, "bool", "Equals", $"{Self} other", equals);
        yield return new("public override", "int", "GetHashCode", "", hash);

        // The compiler writes these for a record.
        if (!_model.Shell.IsRecord)
        {
            yield return new("public override", "bool", "Equals", "object? obj", $"obj is {Self} other && Equals(other)");
            yield return new(Static, "bool", "operator ==", both, "left.Equals(right)");
            yield return new(Static, "bool", "operator !=", both, "!left.Equals(right)");
        }

        yield return new(Public, "int", "CompareTo", $"{Self} other", compare);
        yield return new(Public, "int", "CompareTo", "object? obj", $"{ordering}.CompareObject(this, obj)");

        var isDirect = _storage.DecodesInOrder && !IsReplaced($"CompareTo({Self})");
        foreach (var symbol in new[] { "<", "<=", ">", ">=" })
        {
            var body = isDirect ? $"{Decoded("left.")} {symbol} {Decoded("right.")}" : $"left.CompareTo(right) {symbol} 0";
            yield return new(Static, "bool", $"operator {symbol}", both, body);
        }
    }

    private string Decoded(string owner) => _storage.Decode(owner + Storage.Field) is var value && value.Contains(" ") ? $"({value})" : value;

    private (string Equality, string Hash, string Order) Comparisons(string ordering)
    {
        if (_rules.Primitive.IsString)
        {
            var (mine, theirs, comparison) = (Decoded(""), Decoded("other."), $"global::System.StringComparison.{_rules.Comparison}");
            return (
                $"string.Equals({mine}, {theirs}, {comparison})",
                _storage.IsSet is null ? $"{mine}.GetHashCode({comparison})" : $"{mine}?.GetHashCode({comparison}) ?? 0",
                $"string.Compare({mine}, {theirs}, {comparison})");
        }

        var compare = _storage.DecodesInOrder ? $"{Decoded("")}.CompareTo({Decoded("other.")})" : $"{ordering}.Compare(this, other)";
        return _storage.HasOnePatternPerValue
            ? ($"{Storage.Field} == other.{Storage.Field}", $"{Storage.Field}.GetHashCode()", compare)
            : ($"{ordering}.AreEqual(this, other)", $"{ordering}.Hash(this)", compare);
    }
}
