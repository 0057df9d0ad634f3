using static UcTyped.Tests.Cases.CaseFiles;

namespace UcTyped.Tests.Cases;

public class PglibReadingTests
{
    [Fact]
    public void A_case_becomes_one_bus_in_per_unit()
    {
        TableSet tables = Load(Pglib).Layout;
        Assert.Empty(tables.Problems);
        Assert.Equal("2", tables["StaticLoad"].Show("p0"));
        Assert.Equal("T1 0.5 | T2 1", tables["UCSlotLoad"].Show("slot sd"));
        Assert.Equal("T1 0.05 | T2 0.1", tables["UCSlotReserve"].Show("slot demand"));
        Assert.Equal(
            "coal 1 0.8 0.5 2.5 4 3 2 _ 1 0.6 0.7 0.4 0.3 _ 95 | wind 1 _ 0 0.3 _ _ _ _ 1 _ _ _ _ 1 _",
            tables["StaticGen"]
                .Show("idx u p0 pmin pmax td1 td2 ton0 toff0 mustrun psu psd ramp_up ramp_down renewable co2")
        );
        Assert.Equal("wind T1 0 0.3 | wind T2 0.1 0.2", tables["UCSlotGen"].Show("gen slot pmin pmax"));
        Assert.Equal("3 500 | 8 900", tables["StartupCost"].Show("lag cost"));
        Assert.Equal("0.5 1000 | 2.5 6000", tables["PiecewiseCost"].Show("p cost"));
        Assert.Equal(new RowOrigin(null, "renewable_generators", 1), tables["StaticGen"].OriginOf(1));
        Assert.Null(tables.Find("DCost"));
    }

    [Fact]
    public void A_unit_that_is_off_has_its_hours_off() =>
        Assert.Equal(
            "0 _ 6 | 1 _ _",
            Load(Pglib.Replace("\"unit_on_t0\": 1, \"time_down_t0\": 0", "\"unit_on_t0\": 0, \"time_down_t0\": 6"))
                .Tables["PV"]
                .Show("u ton0 toff0")
        );

    [Theory]
    [InlineData("[100, 200]", "[100]", "demand", null, null, "1 values, but time_periods is 2")]
    [InlineData("[100, 200]", "[100, Infinity]", "demand", null, null, "value 2")]
    [InlineData("\"time_periods\": 2", "\"time_periods\": 1e12", "time_periods", null, null, "number of slots")]
    [InlineData("[30, 20]", "[30]", "renewable_generators", 1, "power_output_maximum", "1 values")]
    [InlineData("\"ramp_up_limit\"", "\"ramp_up\"", "thermal_generators", 1, "ramp_up_limit", "required")]
    [InlineData("\"cost\": 900", "\"cost\": \"high\"", "thermal_generators", 1, "startup.cost", "'high'")]
    public void What_cannot_be_read_is_refused_with_its_place(
        string sound,
        string wrong,
        string table,
        int? row,
        string? column,
        string cause
    ) => AssertOne(Refusal(() => Load(Pglib.Replace(sound, wrong))), table, row, column, cause);
}
