// How many cells have each value.

/** @import {Rule} from "./types.js" */
import { decade } from "../ui/format.js";
import { extent, quantile, steps } from "../ui/numbers.js";
import { chart } from "./chart.js";

const MOST_BINS = 30;

/**
 * Far outliers share a bar at either end, so that they do not squeeze the others into one.
 * @param {string} file
 * @param {{name: string, unit: string}} quantity
 * @param {number[]} values
 * @param {Rule[]} rules
 */
export function histogram(file, { name, unit }, values, rules, height = 220) {
  const [least, greatest] = extent(values);
  const [low, high] = [quantile(values, 0.1), quantile(values, 0.9)];
  const reach = 2 * (high - low) || Infinity;
  const [from, to] = extent([
    Math.max(least, low - reach),
    Math.min(greatest, high + reach),
    ...rules.map(({ x }) => x),
  ]);
  const span = Math.max(to - from, 1e-3 * Math.abs(to)) || 1;
  const ten = 10 ** decade(span / MOST_BINS);
  const width = ten * ([1, 2, 2.5, 5].find((step) => step * ten * MOST_BINS > span) ?? 10);
  const start = (Math.floor(from / width) - 1) * width;
  const last = Math.floor((to - start) / width) + 1;
  const centres = steps(start + width / 2, start + (last + 0.5) * width, last + 1);
  const counts = centres.map(() => 0);
  for (const value of values) {
    counts[Math.max(0, Math.min(last, Math.floor((value - start) / width)))]++;
  }
  /** @param {boolean} outer */
  const bars = (outer) => {
    const bins = [...counts.keys()].filter((k) => counts[k] > 0 && (k === 0 || k === last) === outer);
    return {
      mark: /** @type {const} */ ("bars"),
      width,
      x: bins.map((k) => centres[k]),
      y: bins.map((k) => counts[k]),
    };
  };
  return chart({
    name: file,
    description: `The number of cells against their ${name.replaceAll("_", "")}`,
    height,
    x: { name, unit, range: [start, start + (last + 1) * width] },
    y: { name: "Cells", unit: "", kind: "count", range: [0, 1.12 * extent(counts)[1]] },
    traces: [
      { name: "Cells", colour: "sky", ...bars(false) },
      { name: "Here or beyond", colour: "violet", ...bars(true) },
    ],
    rules,
  });
}
