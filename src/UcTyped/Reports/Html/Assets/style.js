"use strict";
// What all charts share. Ids never become markup, nor names inside ECharts, which sees only positions.

const report = JSON.parse(document.getElementById("report-data").textContent);

// From Paul Tol's schemes and ColorBrewer's blues, yellow-orange-browns and red-blues, which are made for colour-blind readers.
const colours = {
  ink: "#1c2733",
  muted: "#5a6775",
  rule: "#e1e6eb",
  off: "#eceef0",
  band: "#a9cdea",
  alarm: "#dd6b20",
  layers: ["#4477aa", "#88ccee", "#44aa99", "#ddcc77", "#cc6677", "#aa4499", "#117733", "#999933", "#882255", "#332288"],
  lines: ["#0077bb", "#ee7733", "#009988", "#aa3377", "#33bbee", "#cc3311", "#999933", "#332288"],
  grades: ["#08417b", "#2171b5", "#4f9bcb", "#85bcdb", "#b7d4ea", "#d9e8f5", "#ddcc77", "#cc6677"],
  amount: ["#c6dbef", "#6baed6", "#2171b5", "#08306b"],
  loading: ["#f7fbff", "#c6dbef", "#6baed6", "#2171b5"],
  price: ["#fff7d0", "#fee391", "#fe9929", "#cc4c02", "#662506"],
  signed: ["#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"],
};

function element(tag, text = "") {
  const node = document.createElement(tag);
  node.textContent = text;
  return node;
}

function formatNumber(value) {
  const digits = Math.abs(value) >= 1 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 3 };
  return (Math.abs(value) < 1e-9 ? 0 : value).toLocaleString("en-US", digits);
}

function formatAmount(value, unit) {
  return value === null ? "unknown" : `${formatNumber(value)}${unit.startsWith("%") ? "" : " "}${unit}`;
}

function slotName(column) {
  const { first, last } = report.slots[column];
  return first === last ? first : `${first} to ${last}`;
}

function shorten(text, length) {
  return text.length <= length ? text : `${text.slice(0, length / 2)}…${text.slice(1 - length / 2)}`;
}

/** A tooltip as DOM nodes, from lines of [label, value, colour]. */
function tip(title, lines) {
  const box = element("article");
  box.className = "tip";
  box.append(element("strong", title));
  for (const [label, value, colour] of lines) {
    const line = box.appendChild(element("div"));
    if (colour) line.appendChild(element("i")).style.background = colour;
    line.append(element("span", label), element("span", value));
  }
  return box;
}

function axis(name, settings) {
  return {
    name,
    nameLocation: "middle",
    nameGap: 30,
    nameTextStyle: { color: colours.muted, fontSize: 12 },
    axisTick: { show: false },
    axisLine: { lineStyle: { color: "#aab4be" } },
    splitLine: { lineStyle: { color: colours.rule } },
    ...settings,
    axisLabel: { color: colours.muted, hideOverlap: true, ...settings.axisLabel },
  };
}

function slotAxis() {
  return axis("Slot", {
    type: "category",
    data: report.slots.map((_, column) => String(column)),
    axisLabel: { formatter: column => shorten(report.slots[column].first, 20) },
  });
}

function baseOption() {
  return {
    animation: false,
    backgroundColor: "#fff",
    textStyle: { fontFamily: "system-ui, -apple-system, Segoe UI, Roboto, Helvetica, Arial, sans-serif" },
  };
}
