using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Model;

/// <summary>What a declaration gives: a model unless it is beyond repair, and what is wrong with it.</summary>
internal sealed record Reading<TModel>(TModel? Model, EquatableArray<Problem> Problems)
    where TModel : class;
