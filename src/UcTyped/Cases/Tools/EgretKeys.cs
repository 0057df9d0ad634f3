namespace UcTyped.Cases;

/// <summary>
/// The keys that Egret's own files have and a commitment may not need: names, results, data for AC studies, and offers
/// of services that nobody asks for. Any other key that is not read gets a warning.
/// </summary>
internal static class EgretKeys
{
    private const string Descriptions = "name id area zone";
    private const string Flows = "pf pt qf qt pf_violation lazy";
    private const string Ratings = "rating_short_term rating_emergency";

    private static readonly string[] Services = Split(
        "reserve regulation_up regulation_down spinning_reserve non_spinning_reserve supplemental_reserve",
        "flexible_ramp_up flexible_ramp_down"
    );

    private static readonly string ServiceResults = ForServices("price") + " " + ForServices("shortfall");

    private static readonly Dictionary<string, string[]> ByKind = new()
    {
        ["system"] = Keys(
            "model_name mpc_version reference_bus reference_bus_angle total_cost p_price p_balance_violation",
            "q_load_mismatch_cost reserve_shortfall_cost contingency_flow_violation_cost",
            "transmission_flow_violation_cost interface_flow_violation_cost regulation_penalty_price",
            "spinning_reserve_penalty_price non_spinning_reserve_penalty_price supplemental_reserve_penalty_price",
            "flexible_ramp_penalty_price",
            ServiceResults
        ),
        ["area"] = Keys(ServiceResults),
        ["zone"] = Keys(ServiceResults),
        ["bus"] = Keys(
            "base_kv matpower_bustype v_min v_max va vm pl ql lmp qlmp q_lmp p_balance_violation q_balance_violation"
        ),
        ["load"] = Keys("q_load q_price p_load_shed q_load_shed payment_revenue"),
        ["shunt"] = Keys("bus shunt_type bs bs_min bs_max gs_min gs_max step_count"),
        ["branch"] = Keys(Flows, Ratings, "resistance charging_susceptance angle_diff_min angle_diff_max"),
        ["dc_branch"] = Keys(Flows, Ratings),
        ["interface"] = Keys(Flows),
        ["contingency"] = Keys(Flows, "monitored_branches"),
        ["security_constraint"] = Keys(Flows),
        ["fuel_supply"] = Keys("fuel_consumed"),
        ["storage"] = Keys("operational_cost p_charge p_discharge state_of_charge"),
        ["generator"] = Keys(
            "unit_type mbase failure_rate quickstart_capable ramp_10 ramp_30 ramp_q vg power_factor q_min q_max q_cost",
            "initial_p_output initial_q_output pc1 pc2 qc1_min qc1_max qc2_min qc2_max fuel_cost fuel_supply",
            "aux_fuel aux_fuel_blending aux_fuel_cost aux_fuel_online_switching aux_fuel_supply",
            "agc_capable p_min_agc p_max_agc ramp_agc agc_fixed_cost agc_marginal_cost fixed_regulation",
            "spinning_capacity spinning_cost fast_start non_spinning_capacity non_spinning_cost supplemental_start",
            "supplemental_spinning_capacity supplemental_non_spinning_capacity supplemental_cost",
            "pg qg rg headroom commitment commitment_cost production_cost regulation_provider fuel_consumed",
            "aux_fuel_consumed aux_fuel_status",
            ForServices("supplied")
        ),
    };

    public static string[] PassedOver(string kind) => ByKind[kind];

    private static string ForServices(string ending) =>
        string.Join(' ', Services.Select(service => $"{service}_{ending}"));

    private static string[] Keys(params string[] lists) => Split([Descriptions, .. lists]);

    private static string[] Split(params string[] lists) => string.Join(' ', lists).Split(' ');
}
