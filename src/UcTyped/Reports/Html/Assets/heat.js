"use strict";
// Heat maps of rows by slots. Too many rows to name are shown in groups, from which the reader picks a page or searches.

const rowsOnPage = 50;
const mostGroups = 100;

const sum = numbers => numbers.reduce((total, number) => total + number, 0);

function mean(numbers) {
  const known = numbers.filter(number => number !== null);
  return known.length === 0 ? null : sum(known) / known.length;
}

function range(numbers) {
  const known = numbers.filter(number => number !== null);
  return known.length === 0 ? [0, 0] : [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
}

// A scale says how a group of rows is coloured in one column, and what its tooltip tells.

function numberScale(chart, key, palette) {
  const [low, high] = range(chart.rows.flatMap(row => row[key]));
  const isSigned = key === "congestion" || (chart.kind === "heat" && low < 0 && high > 0);
  const reach = Math.max(-low, high) || 1;
  const meanOf = (rows, column, of) => mean(rows.map(row => row[of][column]));
  return {
    ...(isSigned ? { min: -reach, max: reach, palette: colours.signed } : { min: low, max: high > low ? high : low + 1, palette }),
    unit: chart.unit,
    value: (rows, column) => meanOf(rows, column, key),
    lines(rows, column) {
      const value = meanOf(rows, column, "values");
      const lines = [[rows.length > 1 ? "Mean" : chart.kind === "price" ? "Price" : "Value", value]];
      if (chart.kind === "price" && value !== null) {
        const congestion = meanOf(rows, column, "congestion");
        lines.push(["Energy", value - congestion], ["Congestion", congestion]);
      }
      if (rows.length > 1) {
        const [lowest, highest] = range(rows.map(row => row.values[column]));
        lines.push(["Lowest", lowest], ["Highest", highest]);
      }
      return lines.map(([label, number]) => [label, formatAmount(number, chart.unit)]);
    },
  };
}

function commitmentScale() {
  const outputs = (rows, column) => rows.map(row => row.values[column]).filter(output => output !== null);
  const capacity = rows => sum(rows.map(row => row.capacity));
  return {
    min: 0,
    max: 100,
    palette: colours.amount,
    unit: "% of capacity",
    value(rows, column) {
      const on = outputs(rows, column);
      return on.length === 0 ? null : Math.min(100, 100 * sum(on.map(Math.abs)) / (capacity(rows) || 1));
    },
    lines(rows, column) {
      const on = outputs(rows, column);
      const status = rows.length > 1 ? `${on.length} of ${rows.length} on` : on.length > 0 ? "on" : "off";
      return [["Status", status], ["Output", formatAmount(sum(on), "MW")], ["Capacity", formatAmount(capacity(rows), "MW")]];
    },
  };
}

function scalesOf(chart) {
  switch (chart.kind) {
    case "commitment": return [commitmentScale()];
    case "price": return [numberScale(chart, "values", colours.price), numberScale(chart, "congestion")];
    case "loading": return [{ ...numberScale(chart, "values"), min: 0, max: 99.995, palette: colours.loading, unit: "% of limit; orange at the limit" }];
    default: return [numberScale(chart, "values", colours.loading)];
  }
}

function heatFigure(chart, controls) {
  const scales = scalesOf(chart);
  const part = scales.length > 1 ? controls.select("Part of the price", ["Whole price", "Congestion part"]) : { selectedIndex: 0 };
  const count = chart.rows.length;
  if (count <= rowsOnPage) return () => heatOption(chart, chart.rows.map(row => [row]), scales[part.selectedIndex]);

  const size = Math.ceil(count / mostGroups);
  const pages = chunks(chart.rows, rowsOnPage);
  const page = controls.select("Rows", [
    `All ${formatNumber(count)}${size > 1 ? `, in groups of ${size}` : ""}`,
    ...pages.map((rows, i) => `${formatNumber(i * rowsOnPage + 1)} to ${formatNumber(i * rowsOnPage + rows.length)}`),
  ]);
  const search = controls.search(`Find a ${chart.noun.toLowerCase()}`);
  const isOverview = () => page.selectedIndex === 0 && search.value.trim() === "";
  page.addEventListener("change", () => { search.value = ""; }, true);
  controls.onClick(cell => {
    if (!isOverview()) return;
    page.selectedIndex = 1 + Math.floor(cell.value[1] * size / rowsOnPage);
    page.dispatchEvent(new Event("change"));
  });
  return () => {
    const wanted = search.value.trim().toLowerCase();
    const found = () => chart.rows.filter(row => row.name.toLowerCase().includes(wanted)).sort((a, b) => a.name.length - b.name.length).slice(0, rowsOnPage);
    const groups = isOverview() ? chunks(chart.rows, size) : chunks(wanted === "" ? pages[page.selectedIndex - 1] : found(), 1);
    return heatOption(chart, groups, scales[part.selectedIndex]);
  };
}

function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

function heatOption(chart, groups, scale) {
  const isDense = groups.length > rowsOnPage;
  const hasSeams = !isDense && report.slots.length <= 100;
  const names = groups.map(rows => shorten(rows[0].name, 22));
  const margin = 14 + 7 * Math.max(3, ...names.map(name => name.length));
  const cells = groups.flatMap((rows, y) => report.slots.map((_, x) => [x, y, scale.value(rows, x)]));
  const describe = ({ value: [x, y] }) => {
    const rows = groups[y];
    return tip(`${rows[0].name}${rows.length > 1 ? ` and ${rows.length - 1} more` : ""} · ${slotName(x)}`, scale.lines(rows, x));
  };
  const layer = data => ({
    type: "heatmap",
    data,
    progressive: 0,
    itemStyle: hasSeams ? { borderColor: "#fff", borderWidth: 1.5 } : {},
    emphasis: { itemStyle: { borderColor: colours.ink, borderWidth: 1 } },
  });
  return {
    height: 92 + Math.max(groups.length, 1) * (isDense ? 5 : groups.length > 20 ? 15 : 24),
    option: {
      ...baseOption(),
      grid: { left: Math.max(76, margin + 22), right: 16, top: 44, bottom: 48 },
      tooltip: { confine: true, formatter: describe },
      xAxis: { ...slotAxis(), axisLine: { show: false } },
      yAxis: axis(chart.noun, {
        type: "category",
        inverse: true,
        nameRotate: 90,
        nameGap: Math.max(56, margin + 2),
        data: groups.map((_, y) => String(y)),
        axisLine: { show: false },
        axisLabel: { interval: isDense ? 4 : 0, hideOverlap: false, formatter: y => names[y] },
      }),
      visualMap: [
        {
          seriesIndex: 0,
          min: scale.min,
          max: scale.max,
          range: [scale.min, scale.max],
          unboundedRange: false,
          inRange: { color: scale.palette },
          outOfRange: { color: [colours.alarm] },
          orient: "horizontal",
          left: "center",
          top: 8,
          itemWidth: 10,
          itemHeight: 120,
          hoverLink: false,
          text: [formatAmount(scale.max, scale.unit), formatNumber(scale.min)],
          textStyle: { color: colours.ink },
        },
        { seriesIndex: 1, show: false, min: 0, max: 1, inRange: { color: [colours.off, colours.off] } },
      ],
      series: [
        // Only a line at its limit may pass the end of its scale; a mean can do so by rounding.
        layer(cells.filter(cell => cell[2] !== null).map(([x, y, value]) => [x, y, chart.kind === "loading" ? value : Math.min(Math.max(value, scale.min), scale.max)])),
        layer(cells.filter(cell => cell[2] === null).map(([x, y]) => [x, y, 0])),
      ],
    },
  };
}
