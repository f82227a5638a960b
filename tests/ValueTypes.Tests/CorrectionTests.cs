using System.Diagnostics.Metrics;
using System.Globalization;

namespace ValueTypes.Tests;

/// <summary>These depend on whether anything in the process is listening for corrections, so they run alone.</summary>
[CollectionDefinition(nameof(CorrectionTests), DisableParallelization = true)]
[Collection(nameof(CorrectionTests))]
public class CorrectionTests
{
    [Fact]
    public void Each_correction_is_reported_once()
    {
        var seen = Observe(() =>
            _ =
                ClampedCount.TryCreate(99, out _, out _)
                & ClampedCount.TryParse("1e30", out _)
                & Difficulty.TryParse("brutal", out _)
        );
        Assert.Equal<(Type, object?, object?)>(
            [
                (typeof(ClampedCount), 99, 8),
                (typeof(ClampedCount), "1e30", 8),
                (typeof(Difficulty), "brutal", "Normal"),
            ],
            seen.Select(correction => (correction.Type, correction.Input, correction.Result))
        );
        Assert.Equal("ClampedCount must be from 0 to 8, but was 99. It became 8.", seen[0].Message);
    }

    [Fact]
    public void Intended_changes_are_not_reported() =>
        Assert.Empty(
            Observe(() =>
                _ = (
                    new Heading(400),
                    ClampedCount.Clamp(99),
                    new ClampedCount(8) + 1,
                    Distance.Clamp(-1),
                    new Difficulty("easy")
                )
            )
        );

    [Fact]
    public void A_sensitive_correction_holds_no_value()
    {
        var correction = Assert.Single(Observe(() => _ = SecretAge.TryCreate(999, out _)));
        Assert.Equal(
            (null, null, "SecretAge must be from 0 to 150. It was replaced."),
            (correction.Input, correction.Result, correction.Message)
        );
    }

    [Fact]
    public void Corrections_are_counted_with_no_subscriber()
    {
        var counted = new List<string>();
        using var listener = new MeterListener
        {
            InstrumentPublished = (instrument, self) => self.EnableMeasurementEvents(instrument),
        };

        // On .NET 8, disposing a listener detaches it only if it has this callback.
        listener.MeasurementsCompleted = (_, _) => { };
        listener.SetMeasurementEventCallback<long>(
            (instrument, count, tags, _) =>
            {
                if (instrument.Meter.Name == "ValueTypes")
                {
                    counted.Add($"{instrument.Name} {count} {tags[0].Value} {tags[1].Value}");
                }
            }
        );
        listener.Start();
        Assert.True(ClampedCount.TryCreate(-1, out _));
        Assert.Equal(["valuetypes.corrections 1 Domain.ClampedCount BelowMinimum"], counted);
    }

    [Fact]
    public void Numbers_allocate_nothing_even_on_failure()
    {
        var (german, chars, bytes) = (CultureInfo.GetCultureInfo("de-DE"), new char[64], new byte[64]);
        string[] texts =
        [
            "7",
            "19",
            "293.15",
            " 1.234,5 K",
            "1,5",
            "x",
            "",
            "1e999",
            "NaN",
            "12345678901234567890.123",
        ];
        var utf8 = texts.Select(System.Text.Encoding.UTF8.GetBytes).ToArray();
        Work<Month, int>(7, 13);
        Work<ClampedCount, int>(7, 99);
        Work<Volume, int>(7, 999);
        Work<AnyULong, ulong>(7, 8);
        Work<Temperature_K, double>(293.15, -1);
        Work<Heading, double>(10, 400);
        Work<BoundedFloat, float>(0, float.NaN);
        Work<Price, decimal>(1.5m, 1.555m);

        void Work<TSelf, T>(T good, T bad)
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            // The first round fills caches.
            Round();
            Assert.Equal((typeof(TSelf).Name, 0), (typeof(TSelf).Name, Round()));

            long Round()
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                _ = TSelf.TryCreate(good, out var value) & TSelf.TryCreate(bad, out var other);
                _ = value == other | value < other | value.GetHashCode() == value.CompareTo(other);
                _ = value.TryFormat(chars, out _, default, null) & value.TryFormat(bytes, out _, "N2", german);
                for (var i = 0; i < texts.Length; i++)
                {
                    _ =
                        TSelf.TryParse(texts[i], null, out _)
                        & TSelf.TryParse(texts[i].AsSpan(), german, out _)
                        & TSelf.TryParse(utf8[i], null, out _);
                }

                return GC.GetAllocatedBytesForCurrentThread() - before;
            }
        }
    }

    [Fact]
    public void Accepting_text_or_running_a_hook_allocates_nothing()
    {
        Accept<AnyString, string>("any");
        Accept<Pin, string>("1234");
        Accept<Linear, string>("aab");
        Accept<Backtracker, string>("aab");
        Accept<AirportCode, string>("lhr");
        Accept<Difficulty, string>("EASY");
        Accept<Email, string>("a@example.org");
        Accept<Doubled, int>(4);
        Accept<Even, int>(4);

        // Through the whole interface the compiler chooses the span overload, which has to make a string.
        static bool Parses<TSelf>(string? text)
            where TSelf : IParsable<TSelf> => TSelf.TryParse(text, null, out _);

        static void Accept<TSelf, T>(T input)
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var text = input.ToString();

            // The first round fills caches.
            Round();
            Assert.Equal((typeof(TSelf).Name, (true, 0)), (typeof(TSelf).Name, Round()));

            (bool IsAccepted, long Bytes) Round()
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                var isCreated = TSelf.TryCreate(input, out _) && TSelf.TryCreate(input, out _, out _);
                var isAccepted = isCreated && TSelf.IsValid(input) && Parses<TSelf>(text);
                return (isAccepted, GC.GetAllocatedBytesForCurrentThread() - before);
            }
        }
    }

    private static List<Correction> Observe(Action action)
    {
        var seen = new List<Correction>();
        Corrections.Observed += seen.Add;
        try
        {
            action();
        }
        finally
        {
            Corrections.Observed -= seen.Add;
        }

        return seen;
    }
}
