import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { AXES, CURVES, end, follow, height, TIMES, width } from "./epidemic.js";

const options = {
  width,
  height,
  scales: { x: { time: false, range: [0, end] }, y: { range: [0, 1] } },
  axes: AXES.map((label) => ({ label })),
  series: [{}, ...CURVES.map(({ color, ...look }) => ({ ...look, stroke: color, points: { show: false } }))],
};
let chart;
follow((rows) => {
  const data = [TIMES, ...CURVES.map((_, j) => rows.map((row) => row[j]))];
  if (chart) chart.setData(data);
  else chart = new uPlot(options, data, document.body);
});
