using UcTyped.Tests.Docs;
using UcTyped.Tests.Modelling;

namespace UcTyped.Tests.Samples;

/// <summary>The emissions cap that the README and the tutorial teach, on SCUC with slots of 1 h and 4 h.</summary>
public class FrontPageTests
{
    // The load is 650 MWh, of which the cap lets A make 200.
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/tutorial.md")]
    public void The_cap_holds_on_uneven_slots(string page)
    {
        const string Header = "public partial class CarbonUC : UCES";
        string code = DocPage
            .Load(page)
            .Snippets.Single(snippet => snippet.Code.Contains(Header, StringComparison.Ordinal))
            .Code;
        string source = code[code.IndexOf(Header, StringComparison.Ordinal)..]
            .Replace(": UCES", ": SCUC", StringComparison.Ordinal);
        Type capped = PageCompiler.Load([source]).GetType("CarbonUC")!;
        using var routine = (UC)Activator.CreateInstance(capped, TwoUnits.Build(lastHours: 4))!;
        ((Param)capped.GetProperty("Cap")!.GetValue(routine)!).Value = 200;

        Assert.Equal((200 * 10) + (450 * 50), routine.Solve().Objective, 6);
    }
}
