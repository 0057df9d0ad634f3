using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace UcTyped.Generators.Reading.Declarations;

/// <summary>Finds the members of a class in source, and keeps those that are valid.</summary>
internal sealed class MemberReader(Hierarchy hierarchy, RoutineClass routine, CancellationToken cancellation)
{
    private Findings Findings => routine.Findings;

    public void ReadAll()
    {
        List<Member> waiting = [.. routine.Symbol.GetMembers().Select(Read).OfType<Member>()];
        while (waiting.Count > 0)
        {
            // A subset waits for its parent, and everything else for the axes.
            Member next = waiting.Find(member =>
                member.Kind == MemberKind.Axis && !Signatures.MayBeComputed(member.Symbol!)
            )
                ?? waiting.Find(member =>
                    member.Kind == MemberKind.Axis
                    && Signatures.AxesNeeded(member).All(index => routine.AxisOf(index) is not null)
                )
                ?? waiting[0];
            waiting.Remove(next);
            if (HasAxes(next) && IsUnique(next) && AttributeChecks.Accept(next, hierarchy.Compilation))
                routine.Members.Add(next);
        }
        foreach (Member member in routine.Members)
            member.Calls = CallGraph.CallsOf(member, hierarchy);
        AttributeChecks.CheckPremises(routine);
        new RoleChecks(routine).Run();
        CallGraph.ReportCycles(routine);
    }

    // The same rule as RoutineMember's: an acronym such as SOC keeps its capitals.
    private static string DefaultName(string member) =>
        member.Length > 1 && char.IsUpper(member[1]) ? member : char.ToLowerInvariant(member[0]) + member.Substring(1);

    /// <summary>Whether two members of one name are more than overloads.</summary>
    public static bool Clash(ISymbol first, ISymbol second) =>
        first is not IMethodSymbol one
        || second is not IMethodSymbol other
        || (
            one.Arity == other.Arity
            && one.Parameters.Length == other.Parameters.Length
            && one.Parameters.Zip(other.Parameters, (a, b) =>
                    a.Type.Is(b.Type) && (a.RefKind == RefKind.None) == (b.RefKind == RefKind.None)
                )
                .All(same => same)
        );

    private Member? Read(ISymbol symbol)
    {
        if (
            symbol.DeclaringSyntaxReferences is not [var reference, ..]
            || symbol.Name.Length == 0
            || symbol is IMethodSymbol { AssociatedSymbol: not null }
            || Hides(symbol)
        )
        {
            return null;
        }
        if (MemberAttributes.InForce(symbol)?.Kind() is not { } kind)
            return null;
        SyntaxNode syntax = reference.GetSyntax(cancellation);
        // The compiler reports a repeated declaration at only one of its places.
        if (
            syntax is not (MethodDeclarationSyntax or BasePropertyDeclarationSyntax)
            || routine.Symbol.GetMembers(symbol.Name).Count(other => Clash(symbol, other)) > 1
        )
        {
            return null;
        }
        if (HasErrorsInSignature(syntax))
        {
            routine.Skipped.Add(symbol.Name);
            return null;
        }

        AttributeData[] attributes = [.. MemberAttributes.On(symbol)];
        Member? inherited = symbol.Overridden() is { } overridden ? routine.Base?.Find(overridden) : null;
        // The member that it overrides is wrong, and has been reported.
        if (inherited is null && MemberAttributes.InForce(symbol.Overridden()) is not null)
            return null;
        kind = inherited?.Kind ?? kind;
        if (Array.Find(attributes, attribute => attribute.Kind() != kind) is { } wrong)
        {
            Findings.Report(
                Rules.WrongKind,
                wrong.Location(),
                symbol.Name,
                kind.AttributeName(),
                wrong.Kind()!.Value.AttributeName()
            );
            return null;
        }
        AttributeData? own = attributes.FirstOrDefault();
        return !Signatures.Accept(symbol, syntax, kind, Findings)
            ? null
            : new Member(routine, inherited?.Key ?? Releases.KeyOf(symbol), kind)
            {
                Symbol = symbol,
                Attribute = own,
                PublishedName = own?.Named("Name") as string ?? inherited?.PublishedName ?? DefaultName(symbol.Name),
                Indices = Signatures.Indices(symbol, kind),
                IsCost = MemberAttributes.InForce(symbol)!.Named("IsCost") is true,
            };
    }

    private bool HasErrorsInSignature(SyntaxNode syntax)
    {
        int end =
            syntax is MethodDeclarationSyntax method && method.Body() is not null
                ? (method.Body ?? (SyntaxNode)method.ExpressionBody!).SpanStart
                : int.MaxValue;
        return hierarchy
            .ErrorsIn(syntax, cancellation)
            .Select(error => error.Location.SourceSpan)
            .Any(error => error.Start < end && !IsAboutReturns(error));

        // "Not all code paths return a value" is reported on the name, but is an error of the body.
        bool IsAboutReturns(TextSpan error) =>
            syntax is MethodDeclarationSyntax { Body: { } body } declaration
            && error == declaration.Identifier.Span
            && hierarchy.ModelOf(syntax).AnalyzeControlFlow(body).EndPointIsReachable
            && !hierarchy
                .ModelOf(syntax)
                .GetDeclarationDiagnostics(error, cancellation)
                .Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);
    }

    private bool Hides(ISymbol symbol)
    {
        if (symbol.IsOverride || routine.FindNamesake(symbol.Name) is not { } inherited)
            return false;
        ISymbol? hidden = inherited
            .Owner.Symbol.GetMembers(symbol.Name)
            .FirstOrDefault(candidate =>
                MemberAttributes.InForce(candidate) is not null
                && hierarchy.Compilation.IsSymbolAccessibleWithin(candidate, routine.Symbol)
                && Clash(symbol, candidate)
            );
        if (hidden is null)
            return false;
        bool canOverride = hidden.IsOverridable() && !hidden.IsSealed && hidden.Kind == symbol.Kind;
        Findings.Report(
            Rules.Hides,
            symbol.Locations[0],
            symbol.Name,
            inherited.Owner.Symbol.Name,
            canOverride ? "declare it 'override', or rename it" : "that one cannot be overridden, so rename this one",
            canOverride ? hidden.DeclaredAccessibility.Code() : ""
        );
        return true;
    }

    private bool HasAxes(Member member) =>
        Signatures.AxesNeeded(member).FirstOrDefault(index => routine.AxisOf(index) is null) is not { } missing
        || (
            !HasWrongAxis(routine.Symbol, missing)
            && Findings.Report(
                Rules.IndexNotAxis,
                Signatures.LocationOf(missing, member.Symbol!, hierarchy),
                missing.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)
            )
        );

    // An axis that has been reported is not reported again at each use.
    private bool HasWrongAxis(INamedTypeSymbol? type, ITypeSymbol index) =>
        type is not null
        && (
            HasWrongAxis(type.BaseType, index)
            || type.GetMembers()
                .OfType<IPropertySymbol>()
                .Any(property =>
                    MemberAttributes.InForce(property)?.Kind() == MemberKind.Axis
                    && property.Type is INamedTypeSymbol { TypeArguments: [var own, ..] }
                    && own.Is(index)
                    && (
                        routine.Skipped.Contains(property.Name)
                        || Findings.Exists(finding =>
                            property.DeclaringSyntaxReferences.Any(part =>
                                part.SyntaxTree == finding.Location.SourceTree
                                && part.Span.Contains(finding.Location.SourceSpan)
                            )
                        )
                    )
                )
        );

    private bool IsUnique(Member member)
    {
        bool isOverride = MemberAttributes.InForce(member.Symbol!.Overridden()) is not null;
        if (!isOverride && routine.FindNamesake(member.Name) is { } namesake)
        {
            return Findings.Report(
                Rules.RepeatedName,
                member.Location,
                member.Name,
                $"{namesake.Owner.Symbol.Name}.{namesake.Name}",
                "rename this member"
            );
        }
        if (!isOverride && member.Kind == MemberKind.Axis && routine.AxisOf(member.Indices[0]) is { } axis)
            return Findings.Report(Rules.SecondAxis, member.Location, member.Indices[0].Name, axis.Name);
        if (
            !isOverride
            && member.Kind == MemberKind.Objective
            && routine.All.FirstOrDefault(other => other.Kind == MemberKind.Objective) is { } objective
        )
        {
            return Findings.Report(Rules.SecondObjective, member.Location, objective.Name);
        }
        if (
            routine.All.FirstOrDefault(other =>
                other.PublishedName == member.PublishedName && other.Key != member.Key && !other.GivesWayTo(routine)
            ) is
            { } twin
        )
        {
            Location location = member.Attribute?.Named("Name") is null
                ? member.Location
                : member.Attribute.Location("Name");
            Findings.Report(
                Rules.RepeatedName,
                location,
                member.PublishedName,
                $"{twin.Owner.Symbol.Name}.{twin.Name}",
                "give this member another Name"
            );
        }
        return true;
    }
}
