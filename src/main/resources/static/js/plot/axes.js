// A plot's scales and axes, as uPlot takes them.

/** @import uPlot from "../../webjars/uplot/dist/uPlot.esm.js" */
/** @import {Axis, Plot} from "./types.js" */
import { plain, powerOfTen, scaleFor } from "../ui/format.js";

const style = getComputedStyle(document.documentElement);
const TICKS_PX = 50;
const LABEL_PX = 20;
const LETTER_PX = 7;

/** @param {string} name */
export function colour(name) {
  return style.getPropertyValue(`--${name}`);
}

export function font(pixelRatio = 1) {
  return `${12 * pixelRatio}px ${style.fontFamily}`;
}

/**
 * @param {Plot} plot
 * @returns {Pick<uPlot.Options, "padding" | "scales" | "axes">}
 */
export function frame({ x, y, right, inset }) {
  return {
    padding: [16, right ? 0 : inset ? TICKS_PX + LABEL_PX : 14, 0, 0],
    scales: { x: scale(x), y: scale(y), ...(right && { right: scale(right) }) },
    axes: [
      { ...axis(x), scale: "x", size: 26, space: 56 },
      { ...axis(y), scale: "y" },
      ...(right ? [{ ...axis(right), scale: "right", side: 1, grid: { show: false } }] : []),
    ],
  };
}

/**
 * @param {Axis} axis
 * @returns {uPlot.Scale}
 */
function scale({ range: [from, to], kind }) {
  // uPlot finds no ticks for a range without width.
  const range = /** @type {[number, number]} */ (
    to - from > 1e-9 * Math.abs(to)
      ? [from, to]
      : Number.isFinite(from) && from > 0
        ? [from / 2, from * 2]
        : kind === "log"
          ? [1, 10]
          : [-1, 1]
  );
  return { time: false, distr: kind === "log" ? 3 : 1, range: () => range };
}

/**
 * @param {Axis} axis
 * @returns {uPlot.Axis}
 */
function axis({ name, unit, range, kind, names }) {
  const size = Math.max(...range.map(Math.abs).filter(Number.isFinite), 0);
  // From zero, tenths of a volt read better than hundreds of millivolts.
  const shown =
    kind === "log" || (unit === "V" && range[0] <= 0 && size > 0.1 && size < 1e4)
      ? { factor: 1, unit }
      : scaleFor(size, unit);
  const title = [name.replaceAll("_", ""), shown.unit].filter(Boolean).join(", ");
  return {
    label: title || undefined,
    labelFont: font(),
    labelSize: LABEL_PX,
    font: font(),
    size: TICKS_PX,
    space: 34,
    stroke: colour("muted"),
    grid: { stroke: colour("grid"), width: 1, show: !names },
    ticks: { show: false },
    gap: 4,
    values: (_, ticks) => ticks.map((value) => plain(value * shown.factor)),
    ...(kind === "count" && { incrs: [1, 10, 100, 1000, 10000].flatMap((unit) => [unit, 2 * unit, 5 * unit]) }),
    ...(kind === "log" && logarithmic(range)),
    ...(names && categories(names)),
  };
}

/**
 * @param {[number, number]} range
 * @returns {uPlot.Axis}
 */
function logarithmic([from, to]) {
  const [first, last] = [from, to].map((end) => Math.floor(Math.log10(end) + 1e-9));
  const step = Math.ceil((last - first + 1) / 13);
  const decades = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, k) => 10 ** (first + k * step));
  const few = last - first < 3;
  const ticks = decades
    .flatMap((ten) => (few ? [ten, 2 * ten, 5 * ten] : ten))
    .filter((tick) => tick >= from && tick <= to);
  return {
    splits: () => ticks,
    filter: (_, all) => all,
    values: () => ticks.map((tick) => (few ? plain(tick) : powerOfTen(Math.round(Math.log10(tick))))),
  };
}

/**
 * Names that would overlap keep their ends, which is where those of one series differ.
 * @param {string[]} names
 * @returns {uPlot.Axis}
 */
function categories(names) {
  return {
    splits: (_, __, from, to) => [...names.keys()].filter((k) => k >= from && k <= to),
    values: (u, ticks) => {
      const room = Math.floor(u.bbox.width / devicePixelRatio / ticks.length / LETTER_PX);
      return ticks.map((k) => (names[k].length <= room ? names[k] : room < 3 ? "" : `…${names[k].slice(1 - room)}`));
    },
  };
}
