using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>Makes an inner value from its columns, as an argument for the constructor of the outer one.</summary>
internal sealed class NestedBinding(IComplexProperty nested) : ParameterBinding(nested.ClrType, nested)
{
    public override Expression BindToParameter(ParameterBindingInfo bindingInfo)
    {
        var value = nested.ComplexType.ConstructorBinding!.CreateConstructorExpression(bindingInfo);
        if (value.Type == ParameterType)
        {
            return value;
        }

        var columns = CompositeMember.Leaves(nested.ComplexType);
        var isAbsent = columns.Select(column => IsNull(column, bindingInfo)).Aggregate(Expression.AndAlso);
        return Expression.Condition(
            isAbsent,
            Expression.Constant(null, ParameterType),
            Expression.Convert(value, ParameterType)
        );
    }

    public override ParameterBinding With(IPropertyBase[] consumedProperties) =>
        new NestedBinding((IComplexProperty)consumedProperties[0]);

    private static BinaryExpression IsNull(IProperty column, ParameterBindingInfo bindingInfo)
    {
        var row = Expression.Call(
            bindingInfo.MaterializationContextExpression,
            MaterializationContext.GetValueBufferMethod
        );
        var stored = row.CreateValueBufferReadValueExpression(
            typeof(object),
            bindingInfo.GetValueBufferIndex(column),
            column
        );
        return Expression.Equal(stored, Expression.Constant(null));
    }
}
