// The plots of a lot.

/** @import {Curve, RankedCell} from "./types.js" */
import { chart } from "./chart.js";
import { decade, plain } from "./format.js";
import { around, extent, quantile } from "./numbers.js";

const HEIGHT = 300;
const MOST_BINS = 24;

/**
 * @param {Curve[]} accepted
 * @param {Curve[]} rejected
 * @param {Curve} [mean]
 */
export function curvesPlot(accepted, rejected, mean) {
  // The frame is that of the accepted cells: a rejected one may be off by any factor.
  const corners = [...(accepted.length > 0 ? accepted : rejected), ...(mean ? [mean] : [])].map(corner);
  /** @param {Curve[]} curves */
  const bundle = (curves) => ({
    opacity: Math.min(0.8, Math.max(0.04, 2.2 / Math.sqrt(curves.length))),
    lines: curves.map(({ voltageV, currentA }) => ({ x: voltageV, y: currentA })),
  });
  return chart({
    description: "Current against voltage for every cell, with the mean cell",
    height: HEIGHT,
    x: { name: "Voltage", unit: "V", range: [0, 1.05 * extent(corners.map(([v]) => v))[1]] },
    y: { name: "Current", unit: "A", range: around([0, ...corners.map(([, i]) => 1.03 * i)]) },
    bundles: [
      { name: "Accepted", colour: "blue", ...bundle(accepted) },
      { name: "Rejected", colour: "red", ...bundle(rejected) },
    ],
    traces: mean ? [{ name: "Mean cell", mark: "line", colour: "amber", x: mean.voltageV, y: mean.currentA }] : [],
  });
}

/**
 * The highest voltage and current at which a curve delivers power.
 * @param {Curve} curve
 */
function corner({ voltageV, currentA }) {
  return [voltageV.filter((_, k) => currentA[k] >= 0), currentA.filter((_, k) => voltageV[k] >= 0)].map((values) =>
    Math.max(0, extent(values)[1]),
  );
}

/**
 * Far outliers share the last bar, so that they do not squeeze the others into the first.
 * @param {RankedCell[]} ranking
 */
export function histogram(ranking) {
  const deviations = ranking.map((cell) => cell.deviation);
  const reach = Math.max(1e-4, Math.min(extent(deviations)[1], 3 * quantile(deviations, 0.9)));
  const unit = 10 ** decade(reach / MOST_BINS);
  const width = unit * ([1, 2, 2.5, 5].find((step) => step * unit * MOST_BINS > reach) ?? 10);
  const bins = Math.floor(reach / width) + 1;
  const counts = Array.from({ length: bins + 1 }, () => 0);
  for (const deviation of deviations) {
    counts[Math.min(bins, Math.floor(deviation / width))]++;
  }
  const centres = counts.map((_, k) => (k + 0.5) * width);
  const beyond = counts[bins] > 0 ? [bins] : [];
  return chart({
    description: "The number of accepted cells against their deviation from the mean cell",
    height: HEIGHT,
    x: { name: "ΔA/A from the mean cell", unit: "%", range: [0, (bins + 1) * width] },
    y: { name: "Cells", unit: "", kind: "count", range: [0, 1.08 * extent(counts)[1]] },
    traces: [
      { name: "Accepted cells", mark: "bars", colour: "blue", x: centres.slice(0, bins), y: counts },
      {
        name: `${plain(100 * bins * width)} % or more`,
        mark: "bars",
        colour: "violet",
        x: beyond.map((k) => centres[k]),
        y: [counts[bins]],
      },
    ],
  });
}
