using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Moves a model state's errors to other keys.</summary>
internal static class ModelStateKeys
{
    public static void Rename(ModelStateDictionary state, Func<string, string> rename)
    {
        var entries = state.Select(pair => Entry.Of(pair.Key, pair.Value!)).ToList();

        // Only this makes it forget the letter case in which it first saw a key.
        state.Clear();

        // The mark for too many errors comes back as one of them.
        if (state.MaxAllowedErrors < int.MaxValue)
        {
            state.MaxAllowedErrors++;
        }

        foreach (var entry in entries)
        {
            Restore(state, entry.Errors.Count > 0 ? rename(entry.Key) : entry.Key, entry);
        }
    }

    private static void Restore(ModelStateDictionary state, string key, Entry entry)
    {
        state.SetModelValue(key, entry.RawValue, entry.AttemptedValue);
        if (state[key] is { Errors.Count: 0 } restored)
        {
            restored.ValidationState = entry.State;
        }

        foreach (var error in entry.Errors)
        {
            if (error.Exception is { } cause)
            {
                state.TryAddModelException(key, cause);
            }
            else
            {
                state.TryAddModelError(key, error.ErrorMessage);
            }
        }
    }

    /// <summary>A copy, because clearing the state empties its root entry in place.</summary>
    private sealed record Entry(
        string Key,
        object? RawValue,
        string? AttemptedValue,
        ModelValidationState State,
        List<ModelError> Errors
    )
    {
        public static Entry Of(string key, ModelStateEntry entry) =>
            new(key, entry.RawValue, entry.AttemptedValue, entry.ValidationState, [.. entry.Errors]);
    }
}
