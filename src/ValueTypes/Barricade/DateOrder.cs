namespace ValueTypes;

/// <summary>How a column's dates such as 03/04/2021 are read.</summary>
public enum DateOrder
{
    /// <summary>They are refused: the column has not shown its order, or has shown both.</summary>
    Ambiguous = 0,

    /// <summary>As the third of April.</summary>
    DayFirst = 1,

    /// <summary>As the fourth of March.</summary>
    MonthFirst = 2,
}
