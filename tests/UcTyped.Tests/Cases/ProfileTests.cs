using System.Text;
using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public sealed class ProfileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("slot,sd\nA,0.5\nB,1.25")]
    [InlineData("\uFEFF Slot , SD \r\n\r\nA, 0.5\r\n,\r\nB,1.25,\r\n")]
    [InlineData("sep=;\nslot;sd\nA;0,5\nB;1,25")]
    [InlineData("Load, by hour\n\nsd\tslot\n50%\tA\n125 %\tB")]
    [InlineData("\"slot\",\"sd\"\n\"A\",\"0,5\"\n\"B\",\"1,25\"")]
    [InlineData(",slot,sd\n0,A,0.5\n1,B,1.25")]
    [InlineData("slot,position,sd\nB,2,1.25\nA,1,0.5")]
    public void A_profile_replaces_the_slots_however_it_was_saved(string csv)
    {
        Case loaded = Apply(Json(Minimal, """ "UCTSlot": [{"idx": "old", "sd": 3}]"""), csv);
        Assert.Empty(loaded.Layout.Problems);
        Assert.Equal("A | B", loaded.Layout["UCSlot"].Show("idx"));
        Assert.Equal(["1 A 0.5", "1 B 1.25"], loaded.Layout["UCSlotLoad"].Show("area slot sd").Split(" | ").Order());
    }

    [Fact]
    public void A_profile_in_UTF_16_is_read()
    {
        File.WriteAllText(_folder.PathOf("day.csv"), "slot\tsd\r\nmärz\t0.5\r\n", Encoding.Unicode);
        Assert.Equal(
            "märz 0.5",
            Json(Minimal).WithProfile(_folder.PathOf("day.csv")).Layout["UCSlotLoad"].Show("slot sd")
        );
    }

    [Theory]
    [InlineData("slot,sd\nA,0.5", "N A 0.5 | S A 0.5")]
    [InlineData("slot,s,N\nA,0.5,2", "S A 0.5 | N A 2")]
    public void Factors_reach_their_areas(string csv, string expected) =>
        Assert.Equal(expected, Apply(Json(TwoAreas), csv).Layout["UCSlotLoad"].Show("area slot sd"));

    [Fact]
    public void A_generator_that_is_out_of_service_stays_so() =>
        Assert.Equal("1 | 1 | 0", Apply(Load(Matpower), "slot,sd\nA,1\nB,1").Layout["StaticGen"].Show("available"));

    [Fact]
    public void Data_by_slot_stays_for_the_slots_that_remain_and_new_slots_are_warned_of()
    {
        Case windy = Json(
            Minimal,
            """
            "UCSlot": [{"idx": "T1"}, {"idx": "T2"}], "UCSlotGen": [{"gen": "G", "slot": "T1", "pmax": 1}, {"gen": "G", "slot": "T2", "pmax": 0.5}]
            """
        );
        Assert.Empty(Apply(windy, "slot,sd\nT1,1\nT2,1").Warnings);
        AssertOne(Apply(windy, "slot,sd\nT2,1").Warnings, null, null, null, "are left out (1 in all)");
        Case moved = Apply(windy, "slot,sd\nT2,1\nT3,1");
        Assert.Equal("T2 0.5", moved.Layout["UCSlotGen"].Show("slot pmax"));
        AssertOne(moved.Warnings, null, null, null, "UCSlotGen has no rows for 1 of the profile's slots");
        Assert.Equal(2, windy.Tables["UCSlotGen"].RowCount);
    }

    [Fact]
    public void A_pglib_case_takes_only_its_own_slots()
    {
        Assert.Equal("T1 0.05", Apply(Load(Pglib), "slot,sd\nT1,0.7").Layout["UCSlotReserve"].Show("slot demand"));
        AssertOne(Refusal(() => Apply(Load(Pglib), "slot,sd\nnoon,1")), null, null, null, "own slot ids");
    }

    [Fact]
    public void A_blank_factor_is_warned_of() =>
        AssertOne(Apply(Json(Minimal), "slot,sd\nA,\nB,2").Warnings, "profile", 2, "sd", "blank");

    [Theory]
    [InlineData("slot,N,S,SS\nA,1,1,1", 1, "SS", "no area 'SS'; did you mean 'S'?")]
    [InlineData("slot,N\nA,1", 1, null, "no column for area 'S'")]
    [InlineData("slot,N,S,n\nA,1,1,1", 1, "n", "twice")]
    [InlineData("slot,sd,N\nA,1,1", 1, "N", "both")]
    [InlineData("slot,sd\nA,0,5", 2, null, "decimal commas")]
    [InlineData("slot,N,S\nA,1,1\nB,1", 3, null, "2 values, but the header has 3")]
    [InlineData("slot;sd\nA;1.234,5", 2, "sd", "'1.234,5'")]
    [InlineData("slot,sd\n7,1\n\n7.0,1", 4, "slot", "first in row 2")]
    [InlineData("slot,sd\nA,1\nTotal,1", 3, "slot", "summary")]
    public void A_wrong_profile_is_refused_with_its_line(string csv, int row, string? column, string cause)
    {
        Problem[] errors = Refusal(() => Apply(Json(TwoAreas), csv));
        AssertOne(errors, "profile", row, column, cause);
        Assert.Equal(_folder.PathOf("day.csv"), errors[0].File);
    }

    [Theory]
    [InlineData("", "no header")]
    [InlineData("T1,0.5\nT2,0.6", "no header")]
    [InlineData("slot,sd\n", "no factors")]
    [InlineData("slot,sd\nA,1\nB,\"1", "never closed")]
    public void A_file_that_is_no_whole_profile_is_refused(string csv, string cause) =>
        Assert.Contains(cause, Assert.Single(Refusal(() => Apply(Json(Minimal), csv))).Cause);

    private Case Apply(Case original, string csv) => original.WithProfile(_folder.Write("day.csv", csv));
}
