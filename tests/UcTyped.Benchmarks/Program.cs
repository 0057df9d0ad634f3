using UcTyped.Benchmarks;
using UcTyped.Benchmarks.Building;
using UcTyped.Benchmarks.Gap;
using UcTyped.Benchmarks.Repeating;

var parts = new OrderedDictionary<string, Action>
{
    ["assembly"] = AssemblyBenchmark.Report,
    ["scaling"] = Scaling.Report,
    ["startup"] = Startup.Report,
    ["redispatch"] = Repeats.ReportRedispatch,
    ["release"] = AgainstRelease.Report,
    ["recommit"] = Repeats.ReportRecommit,
    ["workers"] = Workers.Report,
    ["cluster"] = Nodes.Report,
    ["soak"] = Soak.Report,
    ["workbooks"] = TimeToGap.ReportWorkbooks,
    ["networks"] = TimeToGap.ReportNetworks,
    ["pglib"] = TimeToGap.ReportPglib,
    ["first"] = Sooner.ReportFirstSchedule,
    ["threads"] = Sooner.ReportThreads,
    ["security"] = Security.ReportAgainstBaseline,
    ["largest"] = Security.ReportLargest,
    ["year"] = Security.ReportYear,
    ["scenarios"] = Markets.ReportScenarios,
    ["hull"] = Markets.ReportHull,
    ["large"] = TimeToGap.ReportLarge,
};
if (!Data.IsPresent || !args.All(parts.ContainsKey))
{
    Console.Error.WriteLine(
        $"Set {Data.Variable} to the folder of reference data, and name any of: {string.Join(' ', parts.Keys)}"
    );
    return 2;
}
foreach (string part in args.Length > 0 ? args : [.. parts.Keys])
{
    Console.WriteLine($"\n## {part}\n");
    parts[part]();
}
return 0;
