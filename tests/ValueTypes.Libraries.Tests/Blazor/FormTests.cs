using AngleSharp.Dom;
using Bunit;

namespace ValueTypes.Libraries.Tests.Blazor;

public class Holder<T>(T value)
{
    public virtual T Value { get; set; } = value;
}

/// <summary>A rendered form, as its user and its model see it.</summary>
public sealed class Form<T>(IRenderedComponent<OneFieldForm<T>> page)
{
    public IRenderedComponent<OneFieldForm<T>> Page => page;

    public IElement Control => page.Find("input, select");

    public string? Text => Control.GetAttribute("value");

    public T Value => page.Instance.Model.Value;

    public IEnumerable<string> Messages => page.FindAll(".validation-message").Select(message => message.TextContent);

    public IEnumerable<string> Options =>
        page.FindAll("option").Select(option => $"{option.GetAttribute("value")}={option.TextContent}");

    public string Limits =>
        string.Join(
            ' ',
            Control
                .Attributes.Where(attribute => attribute.Name is "type" or "min" or "max" or "step" or "maxlength")
                .Select(attribute => $"{attribute.Name}={attribute.Value}")
        );

    public void Enter(object text) => Control.Change(text);

    public bool TrySubmit()
    {
        var before = page.Instance.Submits;
        page.Find("form").Submit();
        return page.Instance.Submits > before;
    }
}

public abstract class FormTests : BunitContext
{
    protected static T Unset<T>() => default!;

    protected Form<T> FormOf<T>(T value, params (string Name, object? Value)[] attributes) =>
        new(
            Render<OneFieldForm<T>>(page =>
                page.Add(form => form.Model, new Holder<T>(value))
                    .Add(form => form.Attributes, attributes.ToDictionary())
            )
        );

    protected Form<T> FormWith<T>(Type input, Holder<T> model) =>
        new(Render<OneFieldForm<T>>(page => page.Add(form => form.Model, model).Add(form => form.Input, input)));
}
