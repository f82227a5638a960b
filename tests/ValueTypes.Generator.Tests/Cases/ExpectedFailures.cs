#pragma warning disable CS0169, CS0414, CS0219
using System.Diagnostics.CodeAnalysis;

// Stand-ins with the shapes of the test frameworks.
public class FactAttribute : Attribute;
public class SlowFactAttribute : FactAttribute;
public class TestCaseAttribute : Attribute;
public class TestMethodAttribute : Attribute;
public class ExpectedExceptionAttribute : Attribute;
public class SetUpAttribute : Attribute;
public class TheoryData<T> : List<T>;
public interface IStore { IStore DidNotReceiveWithAnyArgs(); void Save(Month month); void At([InRange(1, 12)] int month); }
public static class Throws { public static object Exception => 1; }

public static class Assert
{
    public static void Throws<T>(Func<object?> code) { }
    public static void DoesNotThrow(Func<object?> code) { }
    public static void That(Func<object?> code, object constraint) { }
    public static void ShouldThrow<T>(this Func<object?> code) { }
    public static void False([DoesNotReturnIf(true)] bool condition) { }
    public static void Equal<T>(T expected, T actual) { }
}

public class Tests
{
    [Fact] void Constructor() => Assert.Throws<InvalidValueException>(() => new Month(13));
    [SlowFact] void Overflow() => Assert.Throws<InvalidValueException>(() => Level.MaxValue + 1);
    [TestCase] void Text() { Func<object?> act = () => Month.Parse("13"); act(); }
    [TestMethod] void LocalFunction() { Assert.Throws<Exception>(Act); object Act() => (Month)0; }
    [TestMethod, ExpectedException] void WholeMethod() => _ = new Month(13);
    [Fact] void Clamps() => Assert.Equal(8, new ClampedCount(99).Value);
    [Fact] void Unset() => Assert.Equal(default(Month).ToString(), new Month().ToString());
    [Fact] void Unlike() => Assert.False(new Month(1).Equals(new Day(1)));
    [Fact] void Failure() { Assert.False(Month.TryParse("", out var month)); Assert.Equal(default, month); }
    [Fact] void Output() { Month.TryParse("13", out var month); Assert.Equal(default, month); }
    [Fact] void Promise(Month month) => Assert.False(month.Value > 12);
    [Fact] void OwnText(string text) => Assert.Equal(1, new Month(int.Parse(text)).Value);
    [Fact] void Mock(IStore store) => store.DidNotReceiveWithAnyArgs().At(default);
    [SetUp] void Prepare(IStore store) => store.Save(default);
    static TheoryData<Action> Data => [() => _ = new Month(13), () => Console.WriteLine(default(Month))];
    void MockInHelper(IStore store) => store.DidNotReceiveWithAnyArgs().Save(default);
    void Assigned() { Func<object?> later; later = () => new Month(13); later.ShouldThrow<Exception>(); }

    [Fact] void Mistake() => Assert.Equal(13, new Month(13).Value);                         // error VT1001

    void InHelper() => Assert.Throws<InvalidValueException>(() => new Month(13));
    void ByConstraint() => Assert.That(() => new Month(13), Throws.Exception);
    void ThroughVariable() { Func<object?> act = () => default(Month).Value; act.ShouldThrow<Exception>(); }
    void NotExpected() => Assert.DoesNotThrow(() => new Month(13));                         // error VT1001
    object PlainLambda(int[] all) => all.Select(_ => new Month(13));                        // error VT1001
}

public class Handled
{
    void Exact() { try { _ = new Month(13); } catch (InvalidValueException) { } }
    void Base(Day day) { try { _ = new Month(day.Value); } catch (ArgumentException) { } }
    void Any() { try { Month.Parse("13"); } catch { } }
    void Filtered(string text) { try { _ = new Month(int.Parse(text)); } catch (Exception e) when (e is FormatException or ArgumentException) { } }
    void Wrapped() { try { _ = new Month(13); } catch (InvalidValueException e) { throw new FormatException("", e); } }
    void Outer() { try { try { _ = new Month(13); } finally { } } catch (InvalidValueException) { } }
    void Unset() { try { _ = default(Month).Value; } catch (InvalidOperationException) { } }

    void OtherType() { try { _ = new Month(13); } catch (FormatException) { } }             // error VT1001
    void FilteredOut() { try { _ = new Month(13); } catch (Exception e) when (e is TimeoutException) { } } // error VT1001
    void Rethrown() { try { _ = new Month(13); } catch (Exception) { throw; } }             // error VT1001
    Month UnsetInAnyTry() { try { return default; } catch (Exception) { return Month.MinValue; } } // error VT1007
}

public class AskedIfSet
{
    private Month _field = default!;

    public Month Property { get; set; } = default(Month)!;

    bool Equal(Month month) => month == default || default != month || month == new Month();
    bool Method(Month month) => month.Equals(default) || Equals(month, default(Month)) || month.CompareTo(default) > 0;
    bool Comparer(Month month) => EqualityComparer<Month>.Default.Equals(month, default);
    bool Lifted(Month? month) => month == default(Month);
    bool Tuple(Month month, Day day) => (month, day) == default || (month, day) != (default, default);
    Month? First(List<Month> all) { var first = all.FirstOrDefault(); return first == default ? null : first; }
    bool Any(List<Month> all) => all.FirstOrDefault() != default;
    Month? Parsed(string text) { Month.TryParse(text, out var month); return month.IsInitialized ? month : null; }
    Month? Compared(string text) { _ = Month.TryParse(text, out var month); return month != default ? month : null; }
    Month Pattern(int n) { Month.TryCreate(n, out var month); return month is { IsInitialized: true } ? month : Month.MinValue; }
    Month? Switched(string text) { Month.TryParse(text, out var month); return month switch { { IsInitialized: true } => month, _ => null }; }
    bool InField(List<Month> all) { _field = all.FirstOrDefault(); return _field == default; }
    bool Coalesced(Month? month) => (month ?? default).IsInitialized;
    void Both() => (_field, Property) = (default!, default!);
    Month Later(bool early) { Month month = default!; Set(() => month = new(1)); return month; }
    void Reset() => (_field, Property) = (Month.MinValue, Month.MinValue);
    void Clear() => _field = default!;

    Month Returned() => default!;                                                           // error VT1007
    void Passed() => Set(() => Console.WriteLine(default(Month)!));                         // error VT1007
    Month Untested(string text) { Month.TryParse(text, out var month); return month; }      // error VT1010

    static void Set(Action action) => action();
}
