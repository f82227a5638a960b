using ValueTypes;

namespace Weather;

/// <summary>One day's weather, as it arrives in a file or a request.</summary>
[Barricade]
public sealed partial record Observation(
    DateOnly Date,
    [InputName("temp_max")] Temperature_C High,
    [InputName("temp_min")] Temperature_C Low,
    Precipitation? Precipitation,
    WindSpeed? Wind,
    [InputName("weather")] Conditions? Conditions
)
{
    public Month Month() => new(Date.Month);

    public Temperature_K MidTemperature() => new Temperature_C((High.Value + Low.Value) / 2).ToKelvin();

    private string? Validate() => Low <= High ? null : "The low is above the high.";
}
