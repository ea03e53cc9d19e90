/** Chart.js with only the parts that a line chart needs, set up as its guide to performance advises. */

import { Chart, Legend, LinearScale, LineController, LineElement, PointElement } from "chart.js";
import { AXES, CURVES, end, follow, height, TIMES, width } from "./epidemic.js";

Chart.register(Legend, LinearScale, LineController, LineElement, PointElement);
const canvas = document.body.appendChild(Object.assign(document.createElement("canvas"), { width, height }));
const axis = (text, max) => ({ type: "linear", min: 0, max, title: { display: true, text } });
const datasets = CURVES.map(({ label, color, width, dash }) => ({
  label,
  borderColor: color,
  borderWidth: width,
  borderDash: dash,
}));
let chart;
follow((rows) => {
  for (const [j, dataset] of datasets.entries()) dataset.data = rows.map((row, i) => ({ x: TIMES[i], y: row[j] }));
  if (chart) return chart.update("none");
  chart = new Chart(canvas, {
    type: "line",
    data: { datasets },
    options: {
      responsive: false,
      animation: false,
      parsing: false,
      normalized: true,
      spanGaps: true,
      elements: { point: { radius: 0 } },
      scales: { x: axis(AXES[0], end), y: axis(AXES[1], 1) },
    },
  });
});
