namespace ValueTypes.Generator.Flow.Graph;

/// <summary>
/// Bounds the work on one method. It counts steps, not time, so every machine gives the same diagnostics.
/// </summary>
internal sealed class Budget(long steps, CancellationToken cancellation)
{
    public const long ForOneMethod = 4_000_000;

    /// <summary>For all the helpers that one member calls.</summary>
    public const long ForHelpers = 400_000;

    /// <summary>How many conditions are being taken apart, one inside another.</summary>
    public int Nesting { get; set; }

    public bool IsSpent => steps < 0;

    public void Spend(int amount)
    {
        cancellation.ThrowIfCancellationRequested();
        steps -= amount;
    }
}
