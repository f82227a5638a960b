namespace ValueTypes;

/// <summary>What a stream of rows does with one that is not valid.</summary>
public enum InvalidRowAction
{
    /// <summary>Gives the invalid result, and goes on.</summary>
    Report = 0,

    /// <summary>Gives the invalid result, and ends.</summary>
    Stop = 1,

    /// <summary>Leaves the row out, and goes on to the next valid one.</summary>
    Skip = 2,

    /// <summary>
    /// Gives the previous valid record again, with this row's errors as corrections. Before the first valid row, it
    /// reports.
    /// </summary>
    RepeatPrevious = 3,
}
