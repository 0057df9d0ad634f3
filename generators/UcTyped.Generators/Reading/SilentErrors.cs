using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UcTyped.Generators.Reading;

/// <summary>
/// The compiler reports a wrong declaration once, and says nothing where a body uses it. Such a body cannot be copied
/// either.
/// </summary>
internal static class SilentErrors
{
    public static bool AreIn(SyntaxNode member, SemanticModel model, CancellationToken cancellation) =>
        member is MethodDeclarationSyntax
        && model.GetOperation(member, cancellation) is { } body
        && Parts(body).Any(IsUnbound);

    /// <summary>An operation and all inside it that runs, without recursion: a long sum is a deep tree.</summary>
    public static IEnumerable<IOperation> Parts(IOperation? root)
    {
        var waiting = new Stack<IOperation?>([root]);
        while (waiting.Count > 0)
        {
            if (waiting.Pop() is not ({ } operation and not INameOfOperation))
                continue;
            yield return operation;
            foreach (IOperation child in operation.ChildOperations)
                waiting.Push(child);
        }
    }

    private static bool IsUnbound(IOperation operation) =>
        operation is IInvalidOperation
        || IsUnknown(operation.Type)
        || (operation is IArgumentOperation argument && IsUnknown(argument.Parameter?.Type));

    private static bool IsUnknown(ITypeSymbol? type) =>
        type?.Mentioned().Any(part => part.TypeKind == TypeKind.Error) == true;
}
