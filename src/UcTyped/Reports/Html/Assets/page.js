"use strict";
// Gives each figure its chart and its controls.

function svgOf(layOut, width) {
  const { height, option } = layOut(width);
  const drawing = echarts.init(null, null, { renderer: "svg", ssr: true, width, height });
  drawing.setOption(option);
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return svg;
}

function mount(figure, chart) {
  const caption = figure.querySelector("figcaption");
  const box = figure.appendChild(element("div"));
  box.setAttribute("role", "img");
  box.setAttribute("aria-label", chart.title);
  const drawing = echarts.init(box, null, { height: 100 });

  const control = (tag, label, event) => {
    const node = caption.appendChild(element(tag));
    node.setAttribute("aria-label", label);
    node.addEventListener(event, draw);
    return node;
  };
  const controls = {
    select(label, choices) {
      const node = control("select", label, "change");
      node.append(...choices.map(choice => element("option", choice)));
      return node;
    },
    search: label => Object.assign(control("input", label, "input"), { type: "search", placeholder: label }),
    onClick: handler => drawing.on("click", "series", handler),
  };
  const layOut = (chart.kind === "series" || chart.kind === "graded" ? seriesFigure : heatFigure)(chart, controls);

  caption.appendChild(element("button", "Save SVG")).addEventListener("click", () => {
    const link = element("a");
    link.download = `${chart.title.replace(/\W+/g, "-").toLowerCase()}.svg`;
    link.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svgOf(layOut, box.clientWidth))}`;
    link.click();
  });

  let drawnWidth;
  function draw() {
    drawnWidth = box.clientWidth;
    const { height, option } = layOut(drawnWidth);
    drawing.clear();
    drawing.resize({ width: drawnWidth, height });
    drawing.setOption(option);
  }
  draw();
  return () => box.clientWidth !== drawnWidth && draw();
}

const refits = [...document.querySelectorAll("figure")].map((figure, i) => mount(figure, report.charts[i]));
const refit = () => refits.forEach(one => one());
// The page's growth may have brought a scroll bar.
refit();
addEventListener("resize", refit);
