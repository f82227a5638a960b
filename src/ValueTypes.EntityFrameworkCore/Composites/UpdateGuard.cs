using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>Refuses an <c>ExecuteUpdate</c> that could break a value with several members.</summary>
/// <param name="context">Null where parameters cannot be checked.</param>
internal sealed class UpdateGuard(QueryCompilationContext? context) : ExpressionVisitor
{
    // EF Core 10 renamed this, and changed the type that stands for a parameter.
    private static readonly PropertyInfo ParameterValues = typeof(QueryContext).GetProperty("Parameters")
        ?? typeof(QueryContext).GetProperty("ParameterValues")!;

    private int _checks;

    // Before EF Core 10 a setter is a call.
    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        if (node is { Method.Name: "SetProperty", Arguments: [var target, var value] })
        {
            Check(target, value);
        }

        return base.VisitMethodCall(node);
    }

    protected override Expression VisitNew(NewExpression node)
    {
        if (node.Type == typeof(Tuple<Delegate, object>))
        {
            Check(node.Arguments[0], node.Arguments[1]);
        }

        return base.VisitNew(node);
    }

    private static Expression Bare(Expression node) =>
        node switch
        {
            UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.Quote } outer => Bare(outer.Operand),
            LambdaExpression lambda => Bare(lambda.Body),
            _ => node,
        };

    private static (Expression Owner, string Name)? AsMember(Expression node) =>
        Bare(node) switch
        {
            MemberExpression { Expression: { } owner } access => (Bare(owner), access.Member.Name),
            MethodCallExpression { Arguments: [var owner, ConstantExpression { Value: string name }] } call
                when call.Method.DeclaringType == typeof(EF) => (Bare(owner), name),
            _ => null,
        };

    private static void RefuseLoneMember(Expression target)
    {
        if (AsMember(target) is not var (owner, name))
        {
            return;
        }

        if (CompositeAdapter.Find(owner.Type) is { } adapter && !CanChangeAlone(adapter, owner.Type, name))
        {
            throw new InvalidOperationException(
                $"ExecuteUpdate cannot set one member of {adapter.Name}, because the database cannot check the result. "
                    + $"Set the whole {adapter.Name}, or load the rows and change them in C#."
            );
        }

        RefuseLoneMember(owner);
    }

    // A member that is a value type has its own checks. A null would be left with one member and no others.
    private static bool CanChangeAlone(CompositeAdapter adapter, Type owner, string name)
    {
        var isNullable = owner != adapter.Type;
        var hasRules = CompositeMember.RulesOf(owner, name) is { } rules && !AdmitsAll(rules);
        return !isNullable && !hasRules && !CompositeMember.AreTied(adapter);
    }

    // The database can compute an infinity, which a real member refuses with no rule.
    private static bool AdmitsAll(ValueRules rules)
    {
        var changesText = rules.Trim || rules.UpperCase || rules.LowerCase;
        var isReal = rules is ValueRules<float> or ValueRules<double>;
        return !rules.CanRefuse && !changesText && !isReal;
    }

    private static string? ParameterName(Expression node) =>
        node switch
        {
            ParameterExpression parameter => parameter.Name,
            _ when node.GetType().Name == "QueryParameterExpression" => (string?)
                node.GetType().GetProperty("Name")!.GetValue(node),
            _ => null,
        };

    private static void RefuseUnset(object? value)
    {
        if (value is IComposite { IsInitialized: false } unset)
        {
            throw Wording.UnsetRead(unset.Adapter.Name);
        }
    }

    private static bool CheckParameter(QueryContext query, string name)
    {
        var values = (IReadOnlyDictionary<string, object?>)ParameterValues.GetValue(query)!;
        RefuseUnset(values.GetValueOrDefault(name));
        return true;
    }

    private void Check(Expression target, Expression value)
    {
        RefuseLoneMember(target);
        if (CompositeAdapter.Find(Bare(target).Type) is { } adapter)
        {
            CheckWhole(adapter, Bare(value));
        }
    }

    private void CheckWhole(CompositeAdapter adapter, Expression value)
    {
        switch (value)
        {
            case ConstantExpression constant:
                RefuseUnset(constant.Value);
                break;
            case NewExpression { Arguments: [] } or DefaultExpression when value.Type == adapter.Type:
                RefuseUnset(Activator.CreateInstance(adapter.Type));
                break;
            case NewExpression creation when !creation.Arguments.All(IsConstant):
                throw new InvalidOperationException(
                    $"ExecuteUpdate cannot make a {adapter.Name} from columns, because the database cannot check it. "
                        + "Load the rows and change them in C#."
                );
            case var _ when ParameterName(value) is { } name:
                CheckAtEachRun(name);
                break;
        }
    }

    private static bool IsConstant(Expression node) =>
        Bare(node) is ConstantExpression
        || (Bare(node) is NewExpression creation && creation.Arguments.All(IsConstant));

    // The query is compiled once, so the check goes with it as a parameter that SQL never uses.
    private void CheckAtEachRun(string name)
    {
        var query = QueryCompilationContext.QueryContextParameter;
        var call = Expression.Call(typeof(UpdateGuard), nameof(CheckParameter), [], query, Expression.Constant(name));
        var register = typeof(QueryCompilationContext).GetMethod(
            nameof(QueryCompilationContext.RegisterRuntimeParameter)
        )!;
        if (context is not null)
        {
            register.Invoke(context, [$"__valueTypesCheck{_checks++}", Expression.Lambda(call, query)]);
        }
    }
}
