using Microsoft.EntityFrameworkCore;
using Weather;

namespace WeatherApi;

internal sealed class WeatherDatabase(DbContextOptions<WeatherDatabase> options) : DbContext(options)
{
    public DbSet<StoredObservation> Observations => Set<StoredObservation>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<StoredObservation>().ComplexProperty(stored => stored.Observation);
}

internal sealed class StoredObservation
{
    public ObservationId Id { get; init; }

    public required Observation Observation { get; init; }
}

internal sealed record MonthlyMean(Month Month, Temperature_K Mean, int Days);
