using System.Reflection;
using UcTyped.CompilerServices;
using UcTyped.Tests.Docs;

namespace UcTyped.Tests.Modelling;

/// <summary>The built-in routines leave a subclass every name that it could have had, or cannot see.</summary>
public class ReleasedNameTests
{
    private const BindingFlags Declared =
        BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<Type, string[]> Lists = typeof(UC)
        .Assembly.GetCustomAttributes<FirstReleaseAttribute>()
        .ToDictionary(list => list.Type, list => list.Names.Split());

    [Fact]
    public void Every_released_routine_result_and_class_of_duals_lists_its_first_release()
    {
        string[] shipped = File.ReadAllLines(
            Path.Combine(TestPaths.Repository, "src", "UcTyped", "PublicAPI.Shipped.txt")
        );
        Type[] roots = [typeof(Routine), typeof(RoutineResult), typeof(RoutineDuals)];
        Type[] released =
        [
            .. typeof(UC)
                .Assembly.GetExportedTypes()
                .Where(type => shipped.Contains(type.FullName) && roots.Any(type.IsSubclassOf)),
        ];

        Assert.Contains(typeof(SCUCDuals), released);
        Assert.Empty(released.Except(Lists.Keys));
    }

    // Subclasses that were compiled with a release ask for these members by their plain names.
    [Theory]
    [InlineData(typeof(SCUC), "Links ReserveHeld StartOf")]
    [InlineData(typeof(EgretUC), "Regulators OverloadCost")]
    [InlineData(typeof(UcjlUC), "FallFromReserve")]
    public void A_released_member_keeps_its_key(Type routine, string names) =>
        Assert.Empty(
            names
                .Split()
                .Except(routine.GetCustomAttributes<GeneratedMemberAttribute>().Select(member => member.Member))
        );

    // Between them, these two have all the members of SCUC and of its bases.
    [Theory]
    [InlineData(typeof(EgretUC))]
    [InlineData(typeof(UcjlUC))]
    public void A_subclass_may_take_every_name_that_is_gained_or_hidden(Type routine)
    {
        using var plain = (UC)Activator.CreateInstance(routine, TwoUnits.Build())!;
        string[] names =
        [
            .. plain
                .RoutineInfo.Members.Select(member => member.MemberName)
                .Where(name => !WasVisibleAtFirst(routine, name)),
        ];
        Assert.Contains("Cover", names);
        Assert.Contains("Injection", names);
        IEnumerable<string> members = names.Select(name => $"[Service] double {name}() => double.NaN;");
        Assembly study = PageCompiler.Load([
            $"#pragma warning disable CS0108\npublic partial class Mine : {routine.Name} {{ {string.Concat(members)} }}",
        ]);

        using var mine = (UC)Activator.CreateInstance(study.GetType("Mine")!, TwoUnits.Build())!;
        UCResult result = mine.Solve();

        Assert.Equal(4000, result.Objective, 6);
        Assert.Equal(50, result.Lmp["1", "T2"], 6);
        Assert.True(result.Verify().Passed);
        Assert.Equal(plain.Solve().Warnings.Count, result.Warnings.Count);
    }

    private static bool WasVisibleAtFirst(Type routine, string name)
    {
        // The class that introduced it is the last one up that has it.
        bool wasVisible = false;
        for (Type type = routine; type != typeof(Routine); type = type.BaseType!)
        {
            if (type.GetMember(name, Declared) is [var member, ..])
                wasVisible = Lists[type].Contains(name) && IsVisible(member);
        }
        return wasVisible;
    }

    private static bool IsVisible(MemberInfo member) =>
        (member as MethodInfo ?? (member as PropertyInfo)?.GetMethod) is { } method
        && (method.IsPublic || method.IsFamily);
}
