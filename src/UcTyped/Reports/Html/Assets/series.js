"use strict";
// Bars and lines over the slots.

function seriesFigure(chart, controls) {
  const views = [...new Set(chart.rows.map(row => row.view))];
  const choice = views.length > 1 ? controls.select(chart.noun, views) : { selectedIndex: 0 };
  return width => seriesOption(chart, chart.rows.filter(row => row.view === views[choice.selectedIndex]), width);
}

function seriesColour(chart, row, position) {
  if (row.role === "target") return colours.ink;
  if (row.role === "band") return colours.band;
  if (row.role === "shortfall") return colours.alarm;
  if (chart.kind === "graded") return { Discharging: colours.grades[6], Charging: colours.grades[7] }[row.name] ?? colours.grades[position];
  const palette = row.role === "bar" ? colours.layers : colours.lines;
  return palette[position % palette.length];
}

function barsOf(row, common) {
  const isDense = report.slots.length > 100;
  const bars = { ...common, type: "bar", stack: "all", barCategoryGap: isDense ? "0%" : "12%", barMaxWidth: 140 };
  // Bars of a pixel or two would leave seams between them.
  const itemStyle = isDense ? { borderColor: common.color, borderWidth: 0.5 } : {};
  if (row.role === "shortfall") itemStyle.decal = { color: "rgba(255, 255, 255, 0.75)", dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: Math.PI / 4 };
  if (!row.lows) return [{ ...bars, itemStyle }];
  // A bar that floats stands on one that cannot be seen.
  const heights = row.values.map((high, column) => high === null ? null : high - row.lows[column]);
  return [
    { ...bars, name: "", data: row.lows, color: "transparent", stackStrategy: "all", tooltip: { show: false } },
    { ...bars, data: heights, stackStrategy: "all", itemStyle },
  ];
}

function seriesOf(row, position, colour) {
  const columns = report.slots.length;
  const common = { name: String(position), data: row.values, color: colour, emphasis: { disabled: true } };
  const isTarget = row.role === "target";
  if (row.role && !isTarget) return barsOf(row, common);
  return {
    ...common,
    type: "line",
    z: isTarget ? 4 : 3,
    showSymbol: columns <= 48,
    symbol: isTarget ? "circle" : ["triangle", "diamond", "rect", "circle"][position % 4],
    symbolSize: columns === 1 ? 12 : isTarget ? 5 : 7,
    lineStyle: { width: columns > 100 ? 1.25 : 2 },
  };
}

function seriesOption(chart, rows, width) {
  const palette = rows.map((row, position) => seriesColour(chart, row, position));
  const names = rows.map(row => shorten(row.name, 32));
  const legendLines = Math.ceil(names.reduce((sum, name) => sum + 7.2 * name.length + 38, 0) / (width - 60));
  const top = 22 + 24 * legendLines;
  const amount = (row, column) => (row.lows ? `${formatNumber(row.lows[column])} to ` : "") + formatAmount(row.values[column], chart.unit);
  const describe = points => tip(
    slotName(points[0].dataIndex),
    points.map(({ seriesName: i, dataIndex }) => [rows[i].name, amount(rows[i], dataIndex), palette[i]]).reverse());
  return {
    height: top + (rows.filter(row => row.role === "bar").length > 1 ? 340 : 240),
    option: {
      ...baseOption(),
      grid: { left: 76, right: 16, top, bottom: 48 },
      legend: {
        data: rows.map((_, position) => String(position)),
        formatter: position => names[position],
        top: 8,
        left: "center",
        itemWidth: 18,
        itemHeight: 10,
        itemGap: 14,
        textStyle: { color: colours.ink },
      },
      tooltip: { trigger: "axis", confine: true, axisPointer: { type: "shadow" }, formatter: describe },
      xAxis: slotAxis(),
      yAxis: axis(chart.unit || "Value", { type: "value", nameGap: 56, axisLabel: { formatter: formatNumber } }),
      series: rows.flatMap((row, position) => seriesOf(row, position, palette[position])),
    },
  };
}
