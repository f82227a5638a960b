using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using ValueTypes.Blazor;
using ValueTypes.Blazor.Controls;

namespace ValueTypes;

/// <summary>
/// Edits a value type in the control that suits it. Refused text stays in the control, shows the rule's message and
/// blocks the submit, while the model keeps its last valid value.
/// </summary>
/// <typeparam name="TValue">A value type that wraps one value, or its nullable form.</typeparam>
public sealed class InputValue<TValue> : InputBase<TValue>
{
    private static readonly bool IsOptional = Nullable.GetUnderlyingType(typeof(TValue)) is not null;
    private static EditedType? s_type;

    // The base class keeps a refusal until the next edit. This one also ends when the model gets another value.
    private Refusal? _refusal;
    private ValidationMessageStore? _messages;
    private bool _isInteractive;

    /// <summary>The <c>input</c> or <c>select</c> element, once it is rendered.</summary>
    public ElementReference? Element { get; private set; }

    [CascadingParameter]
    private FormMappingContext? MappingContext { get; set; }

    // Not an initializer, whose exception would hide the message inside another.
    private static EditedType Edited => s_type ??= EditedType.Of(typeof(TValue));

    private Control Control
    {
        get
        {
            var control = Control.For(Edited, IsOptional, OwnInputType);
            var wouldLoseOffset = control is CalendarControl && OwnInputType is null && MustPostOffset;
            return wouldLoseOffset ? new PostedInstantControl(Edited) : control;
        }
    }

    // A picker posts no offset, and the request that follows has no old value to take it from.
    private bool MustPostOffset => MappingContext is not null && !_isInteractive && HasOffset(Value);

    private string? OwnInputType =>
        AdditionalAttributes?.FirstOrDefault(own => own.Key.Equals("type", StringComparison.OrdinalIgnoreCase)).Value
        as string;

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        if (EditContext is null)
        {
            return;
        }

        _messages = new(EditContext);
        EditContext.OnValidationRequested += RequireValue;
        if (MappingContext?.TakeRefusedText(NameAttributeValue, FieldIdentifier) is { } posted)
        {
            Enter(posted);
        }
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (_refusal is not null && !AreEqual(_refusal.KeptValue, Value))
        {
            Withdraw();
        }
    }

    /// <inheritdoc/>
    protected override void OnAfterRender(bool firstRender)
    {
        // Static rendering never comes here, which is the only sign of it in .NET 8.
        var wasReadyToPost = MustPostOffset;
        _isInteractive = true;
        if (wasReadyToPost)
        {
            StateHasChanged();
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var control = Control;
        var shown = new Shown(Present(Value), _refusal?.Text ?? FormatValueAsString(Value), _refusal is not null);

        builder.OpenElement(0, control.ElementName);
        builder.AddMultipleAttributes(1, control.Attributes(shown).Select(AsAttribute));
        builder.AddAttribute(2, "aria-invalid", shown.IsRefused ? "true" : null);
        builder.AddMultipleAttributes(3, AdditionalAttributes);
        builder.AddAttribute(4, "name", NullIfEmpty(NameAttributeValue));
        builder.AddAttribute(5, "class", NullIfEmpty(CssClass));
        builder.AddAttribute(6, control.BoundAttribute, control.BoundValue(shown));
        builder.AddAttribute(7, "onchange", EventCallback.Factory.Create<ChangeEventArgs>(this, OnChange));

        // Without this, text that is corrected to the value that the model already had would stay on screen.
        builder.SetUpdatesAttributeName(control.BoundAttribute);
        builder.AddElementReferenceCapture(8, element => Element = element);
        builder.AddContent(9, control.Content(shown));
        builder.CloseElement();
    }

    /// <inheritdoc/>
    protected override string FormatValueAsString(TValue? value) =>
        Present(value) is { } present ? Control.Format(present) : "";

    /// <inheritdoc/>
    protected override bool TryParseValueFromString(
        string? value,
        [MaybeNullWhen(false)] out TValue result,
        [NotNullWhen(false)] out string? validationErrorMessage
    )
    {
        result = default!;
        validationErrorMessage = null;
        if (IsOptional && Edited.IsNothing(value))
        {
            return true;
        }

        var reading = Control.Read(value ?? "", Present(Value));
        if (reading.Value is null)
        {
            validationErrorMessage = MessageFor(reading.Error);
            return false;
        }

        result = (TValue)reading.Value;
        return true;
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (EditContext is not null)
        {
            EditContext.OnValidationRequested -= RequireValue;
        }

        // A field that has left the page must not go on blocking the form.
        Withdraw();
        base.Dispose(disposing);
    }

    private static object? Present(TValue? value) => value is IValueType { IsInitialized: true } ? value : null;

    private static bool IsUnset(TValue? value) => value is IValueType { IsInitialized: false };

    private static bool HasOffset(TValue? value) =>
        Present(value) is { } present && Edited.Info.Unwrap(present) is DateTimeOffset { Offset.Ticks: not 0 };

    private static bool AreEqual(TValue? left, TValue? right) => EqualityComparer<TValue>.Default.Equals(left, right);

    private static string? NullIfEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;

    private static KeyValuePair<string, object> AsAttribute((string Name, string? Value) attribute) =>
        new(attribute.Name, attribute.Value!);

    private void OnChange(ChangeEventArgs change) =>
        Enter(Convert.ToString(change.Value, CultureInfo.InvariantCulture) ?? "");

    private void Enter(string text)
    {
        if (TryParseValueFromString(text, out var value, out var message))
        {
            Withdraw();
            Store(value);
        }
        else
        {
            Refuse(text, message);
            EditContext?.NotifyFieldChanged(FieldIdentifier);
        }
    }

    private void Store(TValue value)
    {
        // CurrentValue would drop an equal value, but a string's case or a link's fragment can still differ.
        if (AreEqual(value, Value) && FormatValueAsString(value) == FormatValueAsString(Value))
        {
            return;
        }

        // As in the base class, the form is told at once, and the receiver reports its own failures.
        Value = value;
        _ = ValueChanged.InvokeAsync(value);
        EditContext?.NotifyFieldChanged(FieldIdentifier);
    }

    private void RequireValue(object? sender, ValidationRequestedEventArgs request)
    {
        if (_refusal is null && !IsUnset(Value))
        {
            return;
        }

        // Code can fill the model in and validate it before the new value arrives here as a parameter.
        var inModel = ValueExpression!.Compile(preferInterpretation: true)();
        if (!IsUnset(inModel) && !AreEqual(inModel, Value))
        {
            Withdraw();
            return;
        }

        if (_refusal is not null)
        {
            return;
        }

        // An empty box is null to an optional field, and an unticked one is false.
        if (IsOptional || Control is CheckboxControl)
        {
            Enter("");
        }
        else
        {
            Refuse("", MessageFor(Edited.Missing.Error));
        }
    }

    private void Refuse(string text, string message)
    {
        _refusal = new(text, Value);
        _messages?.Clear();
        _messages?.Add(FieldIdentifier, message);
        EditContext?.NotifyValidationStateChanged();
    }

    private void Withdraw()
    {
        if (_refusal is null)
        {
            return;
        }

        _refusal = null;
        _messages?.Clear();
        EditContext?.NotifyValidationStateChanged();
    }

    private string MessageFor(ValueError error) =>
        DisplayName is null ? error.Message : $"{DisplayName}: {error.Message}";

    private sealed record Refusal(string Text, TValue? KeptValue);
}
