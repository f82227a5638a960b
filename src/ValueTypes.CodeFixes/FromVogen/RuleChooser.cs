using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>
/// Picks rules for the values that are certainly refused. A rule is taken only if everything that it refuses had one
/// message, so the rules never refuse more than Vogen did and lose no wording. They are tried in the order they run.
/// </summary>
internal sealed class RuleChooser
{
    private readonly List<Refusal> _refusals;
    private readonly ValueSpace _space;
    private readonly RuleText _text;

    public RuleChooser(List<Refusal> refusals, ValueSpace space, RuleText text)
    {
        _refusals = refusals;
        _space = space;
        _text = text;
        Passing = space.Finite;
        if (space.Type.IsString)
        {
            ChooseForText();
        }
        else
        {
            ChooseForQuantity();
        }
    }

    public List<string> Rules { get; } = [];

    /// <summary>The values that get past the rules.</summary>
    public IntervalSet Passing { get; private set; }

    private void ChooseForQuantity()
    {
        var type = _space.Type;
        if (type.IsOrdered)
        {
            var lower = RefusedFrom(type.Min) is { } low
                ? Take(low.High + 1, IntervalSet.Range(type.Min, low.High))
                : null;
            var upper = RefusedFrom(type.Max) is { } top
                ? Take(top.Low - 1, IntervalSet.Range(top.Low, type.Max))
                : null;
            Rules.AddRange(_text.Range(lower, upper));
        }

        var hasZero = type.IsNumber || type.Kind is PrimitiveKind.Guid or PrimitiveKind.TimeSpan;
        if (hasZero && Take(0, ValueSpace.Zero) is { } zero)
        {
            Rules.Add(_text.Simple("NonZero", zero.Message));
        }
    }

    private void ChooseForText()
    {
        var longest = RefusedFrom(int.MaxValue) is { Low.Sign: > 0 } top ? top.Low - 1 : int.MaxValue;
        var tooLong = _space.WithLength(IntervalSet.Range(longest + 1, int.MaxValue));

        // NotBlank runs first. Text that is both blank and too long may change messages, as long as it was refused.
        var isLongBlankRefused = tooLong.Intersect(_space.Blank).IsSubsetOf(AllRefused());
        if (isLongBlankRefused && MessageFor(_space.Blank.Except(tooLong)) is { } blank)
        {
            Passing = Passing.Except(_space.Blank);
            Rules.Add(_text.Simple("NotBlank", blank));
        }

        var upper = Take(longest, tooLong);
        var shortest = Passing.Contains(0) ? 0 : 1;
        var shortestAllowed = RefusedFrom(shortest)?.High + 1 ?? shortest;
        var tooShort = _space.WithLength(IntervalSet.Range(0, shortestAllowed - 1));

        // One attribute holds both ends, and it has one message.
        var canJoin = upper is null || upper.Message.Template == MessageFor(tooShort)?.Template;
        var lower = canJoin ? Take(shortestAllowed, tooShort) : null;
        if ((lower ?? upper) is { } either)
        {
            Rules.Add(_text.Length(lower?.Limit ?? shortest, upper?.Limit ?? int.MaxValue, either.Message));
        }
    }

    private IntervalSet AllRefused() => IntervalSet.Of(_refusals.SelectMany(refusal => refusal.Values.Intervals));

    /// <summary>The unbroken run of values around this one that share its message.</summary>
    private Interval? RefusedFrom(BigInteger value) =>
        _refusals
            .SelectMany(refusal => refusal.Values.Intervals)
            .Select(run => (Interval?)run)
            .FirstOrDefault(run => run!.Value.Contains(value));

    private Message? MessageFor(IntervalSet values)
    {
        var affected = values.Intersect(Passing);

        // A type with no value at all is a declaration error, but a hook may refuse everything.
        if (affected.IsEmpty || Passing.IsSubsetOf(values))
        {
            return null;
        }

        return _refusals.Find(refusal => affected.IsSubsetOf(refusal.Values))?.Message;
    }

    private Bound? Take(BigInteger limit, IntervalSet refused)
    {
        if (MessageFor(refused) is not { } message)
        {
            return null;
        }

        Passing = Passing.Except(refused);
        return new(limit, message);
    }
}
