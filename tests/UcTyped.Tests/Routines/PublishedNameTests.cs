using System.Text.RegularExpressions;

namespace UcTyped.Tests.Routines;

/// <summary>The names in the reference of LTB AMS 1.0, by the routine that introduces them.</summary>
public partial class PublishedNameTests
{
    [Theory]
    [InlineData("UC", MemberKind.Expression, "plf pmaxe pmine")]
    [InlineData(
        "UC",
        MemberKind.Constraint,
        "pb sbus pglb pgub plflb plfub alflb alfub prsb rsr prnsb "
            + "rnsr actv actv0 actw actw0 zuglb zugub zugub2 don doff pdumax"
    )]
    [InlineData("UC", MemberKind.Variable, "pg aBus prs prns ugd vgd wgd zug pdu")]
    [InlineData("UC", MemberKind.Output, "pi vBus")]
    [InlineData("UC", MemberKind.Axis, "timeslot")]
    [InlineData(
        "UC",
        MemberKind.Service,
        "csb ctrle nctrl nctrle gs ds pdz tlv pds Mr RR30 dsrpz dsr dnsrpz dnsr Mzug Con Coff pdsp"
    )]
    [InlineData(
        "UC",
        MemberKind.Parameter,
        "ug pg0 gsh buss pd Cg Cl CftT Csh Bbus Bf Pbusinj Pfinj c2 c1 c0 ctrl pmax pmin ul rate_a amax amin zg zd"
    )]
    [InlineData("UC", MemberKind.Parameter, "R10 sd R30 dsr csr cnsr dnsr csu csd cdp dctrl td1 td2 t")]
    [InlineData("UCDG", MemberKind.Constraint, "cdgb")]
    [InlineData("UCDG", MemberKind.Variable, "pgdg")]
    [InlineData("UCDG", MemberKind.Service, "cd")]
    [InlineData("UCDG", MemberKind.Parameter, "gendg gammapd")]
    [InlineData(
        "UCES",
        MemberKind.Constraint,
        "SOClb SOCub cescb cesdb cdb zce1 zce2 zce3 zde1 zde2 zde3 SOCb SOCb0 SOCr"
    )]
    [InlineData("UCES", MemberKind.Variable, "SOC pce pde uce ude zce zde")]
    [InlineData("UCES", MemberKind.Service, "REtaD Mb ces Mre EnR EtaCR REtaDR")]
    [InlineData("UCES", MemberKind.Parameter, "En SOCmax SOCmin SOCinit EtaC EtaD genesd")]
    public void Every_name_is_a_member_or_is_listed_with_what_replaced_it(string routine, MemberKind kind, string names)
    {
        string page = File.ReadAllText(Path.Combine(TestPaths.Repository, "docs", "formulation.md"));
        string section = page.Split("\n## ")
            .Single(part => part.StartsWith("Published names", StringComparison.Ordinal));
        IEnumerable<string> replaced = ListedName()
            .Matches(section)
            .SelectMany(row => row.Groups[1].Captures)
            .Select(name => name.Value);
        IEnumerable<string> members = BuiltInRoutines
            .InfoOf(routine)
            .Members.Where(member => member.Kind == kind)
            .Select(member => member.Name);

        Assert.Empty(names.Split(' ').Except(members).Except(replaced));
    }

    [GeneratedRegex(@"^\| (?:`(\w+)`,? )+[^|]*\| \S", RegexOptions.Multiline)]
    private static partial Regex ListedName();
}
