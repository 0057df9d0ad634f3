using UcTyped.Tests.Reports;

namespace UcTyped.Tests.Export;

public class ReferenceTests
{
    private const string UpdateVariable = "UCTYPED_UPDATE_DOCS";

    private const string Introduction = $"""
        # Routines

        The reference of the built-in routines: each member's published name, its name in C#, its unit and its formula as the source
        has it. [formulation.md](formulation.md) explains the model. `uctyped describe UCES` prints the same for one routine, and
        `MyRoutine.Info.ToText()` or `ToMarkdown()` for your own.

        This page is generated from the routines' metadata, and a test fails when it is out of date. To write it again:

            {UpdateVariable}=1 dotnet test tests/UcTyped.Tests -c Release --filter ReferenceTests.The_manual

        """;

    [Fact]
    public void The_manual_s_page_of_routines_is_current()
    {
        string path = Path.Combine(TestPaths.Repository, "docs", "routines.md");
        string contents =
            string.Join(" · ", BuiltInRoutines.Names.Select(name => $"[{name}](#{name.ToLowerInvariant()})")) + "\n";
        string page = string.Join(
            '\n',
            [
                Introduction,
                contents,
                .. BuiltInRoutines.Names.Select(name => BuiltInRoutines.InfoOf(name).ToMarkdown(inherited: false)),
            ]
        );
        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
            File.WriteAllText(path, page);
        Assert.True(
            page == File.ReadAllText(path),
            $"docs/routines.md is out of date. Run this test with {UpdateVariable}=1."
        );
    }

    [Theory]
    [InlineData("emitted[Slot]  in t, continuous, >= 0, added by CappedUC\n    Tonnes emitted.\n")]
    [InlineData("        Sum(Slots, t => Emitted[t]) <= Cap\n")]
    [InlineData("cap  in t, set in code, default 100, added by CappedUC\n")]
    [InlineData("rate_a[Line]  in p.u., from Line.rate_a, default 0, RateA in C#\n")]
    public void The_text_of_a_user_s_routine_gives_units_sources_and_formulas(string expected) =>
        Assert.Contains(expected, CappedUC.Info.ToText(), StringComparison.Ordinal);

    [Fact]
    public void Inherited_members_can_be_left_out()
    {
        Assert.Contains("pgub[Gen, Slot]", CappedUC.Info.ToMarkdown(), StringComparison.Ordinal);
        Assert.DoesNotContain("pgub[Gen, Slot]", CappedUC.Info.ToMarkdown(inherited: false), StringComparison.Ordinal);
        Assert.Contains("PglibUC overrides UC", PglibUC.Info.ToMarkdown(inherited: false), StringComparison.Ordinal);
    }

    [Fact]
    public void A_description_is_not_read_as_markdown() =>
        Assert.Contains(@"A \| B \*together\*.", CappedUC.Info.ToMarkdown(), StringComparison.Ordinal);
}
