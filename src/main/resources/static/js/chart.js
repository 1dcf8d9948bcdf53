// Plots, drawn by uPlot, that follow the width of their container.

import uPlot from "../webjars/uplot/dist/uPlot.esm.js";
import { box, element } from "./dom.js";
import { plain, powerOfTen, quantity, scaleFor } from "./format.js";

/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} unit
 * @property {[number, number]} range
 * @property {"log" | "count"} [kind]
 */

/**
 * @typedef {object} Trace
 * @property {string} name
 * @property {"line" | "dashes" | "dots" | "bars"} mark
 * @property {string} colour The name of a colour in the style sheet.
 * @property {number[]} x
 * @property {number[]} y
 * @property {boolean} [right] Whether it belongs to the right-hand axis.
 */

/**
 * Many thin lines under the traces. They are drawn directly, since uPlot wants one x for all its series.
 * @typedef {{name: string, colour: string, opacity: number, lines: {x: number[], y: number[]}[]}} Bundle
 */

/**
 * @typedef {object} Plot
 * @property {string} description For those who cannot see it.
 * @property {number} height
 * @property {Axis} x
 * @property {Axis} y
 * @property {Axis} [right]
 * @property {boolean} [inset] Whether to leave room for a right-hand axis, to line up with a plot that has one.
 * @property {Trace[]} traces
 * @property {Bundle[]} [bundles]
 */

const style = getComputedStyle(document.documentElement);
const FONT = `12px ${style.fontFamily}`;
const TICKS_PX = 44;
const LABEL_PX = 20;

/** @param {Plot} plot */
export function chart(plot) {
  const traces = plot.traces.filter((trace) => trace.x.length > 0);
  const bundles = (plot.bundles ?? []).filter((bundle) => bundle.lines.length > 0);
  const canvas = element("div", { role: "img", ariaLabel: plot.description });
  canvas.style.height = `${plot.height}px`;
  canvas.style.contain = "inline-size";
  const readout = box("readout");

  /** @type {uPlot | undefined} */
  let drawn;
  // An element that leaves the page shrinks to nothing, which is the time to free its plot.
  const observer = new ResizeObserver(() => {
    const size = { width: canvas.clientWidth, height: plot.height };
    if (!canvas.isConnected) {
      observer.disconnect();
      drawn?.destroy();
    } else if (drawn) {
      drawn.setSize(size);
    } else {
      drawn = new uPlot({ ...size, ...options({ ...plot, traces, bundles }, readout) }, columns(plot, traces), canvas);
    }
  });
  observer.observe(canvas);

  const keys = [...bundles, ...traces].map(key);
  return element(
    "figure",
    { className: "chart" },
    canvas,
    readout,
    keys.length > 1 && element("figcaption", {}, ...keys),
  );
}

/**
 * @param {Plot & {bundles: Bundle[]}} plot
 * @param {HTMLElement} readout
 * @returns {Omit<uPlot.Options, "width" | "height">}
 */
function options({ x, y, right, inset, traces, bundles }, readout) {
  /** @param {uPlot} u */
  const showPosition = (u) => {
    const { left = -1, top = -1 } = u.cursor;
    const position = () => [
      quantity(u.posToVal(left, "x"), x.unit, 3),
      y.kind !== "count" && quantity(u.posToVal(top, "y"), y.unit, 3),
      right && quantity(u.posToVal(top, "right"), right.unit, 3),
    ];
    readout.textContent = left < 0 ? "" : position().filter(Boolean).join(" · ");
  };
  return {
    padding: [14, right ? 0 : inset ? TICKS_PX + LABEL_PX : 14, 0, 0],
    legend: { show: false },
    cursor: { drag: { x: false, y: false }, points: { show: false } },
    scales: { x: scale(x), y: scale(y), ...(right && { right: scale(right) }) },
    axes: [
      { ...axis(x), scale: "x", size: 26, space: 60 },
      { ...axis(y), scale: "y" },
      ...(right ? [{ ...axis(right), scale: "right", side: 1, grid: { show: false } }] : []),
    ],
    series: [{}, ...traces.map(series)],
    hooks: { drawAxes: [(u) => drawUnder(u, bundles)], setCursor: [showPosition] },
  };
}

/**
 * @param {Axis} axis
 * @returns {uPlot.Scale}
 */
function scale({ range: [from, to], kind }) {
  // uPlot finds no ticks for a range without width.
  const range = /** @type {[number, number]} */ (
    to > from ? [from, to] : Number.isFinite(from) ? [from - 1, from + 1] : [0, 1]
  );
  return { time: false, distr: kind === "log" ? 3 : 1, range: () => range };
}

/**
 * @param {Axis} axis
 * @returns {uPlot.Axis}
 */
function axis({ name, unit, range, kind }) {
  const size = Math.max(...range.map(Math.abs).filter(Number.isFinite), 0);
  // Volts up to a tenth read better than hundreds of millivolts.
  const shown =
    kind === "log" || (unit === "V" && size > 0.1 && size < 1e4) ? { factor: 1, unit } : scaleFor(size, unit);
  /** @param {number} value */
  const tick = (value) => (kind === "log" ? powerOfTen(Math.round(Math.log10(value))) : plain(value * shown.factor));
  return {
    label: shown.unit ? `${name}, ${shown.unit}` : name,
    labelFont: FONT,
    labelSize: LABEL_PX,
    font: FONT,
    size: TICKS_PX,
    space: 34,
    stroke: colour("muted"),
    grid: { stroke: colour("grid"), width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map(tick),
    ...(kind === "count" && { incrs: [1, 10, 100, 1000, 10000].flatMap((unit) => [unit, 2 * unit, 5 * unit]) }),
    ...(kind === "log" && { splits: () => decades(range), filter: (_, ticks) => ticks }),
  };
}

/** @param {[number, number]} range */
function decades(range) {
  const [first, last] = range.map((end) => Math.floor(Math.log10(end) + 1e-9));
  const step = Math.ceil((last - first + 1) / 13);
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, k) => 10 ** (first + k * step));
}

/**
 * @param {Trace} trace
 * @returns {uPlot.Series}
 */
function series({ mark, colour: name, right }) {
  const stroke = colour(name);
  const common = { scale: right ? "right" : "y", stroke, spanGaps: true, pxAlign: 0, points: { show: false } };
  switch (mark) {
    case "dots":
      return { ...common, paths: () => null, points: { show: true, size: 5, width: 0, fill: stroke } };
    case "bars":
      return { ...common, width: 0, fill: stroke, paths: uPlot.paths.bars?.({ size: [0.88, Infinity] }) };
    default:
      return { ...common, width: mark === "line" ? 2 : 1.5, dash: mark === "dashes" ? [6, 4] : [] };
  }
}

/**
 * One ascending column of x for all traces. Each point has a row of its own, so that repeated readings all show.
 * @param {Plot} plot
 * @param {Trace[]} traces
 * @returns {uPlot.AlignedData}
 */
function columns(plot, traces) {
  const points = traces
    .flatMap((trace) => trace.x.map((x, k) => ({ trace, x, y: trace.y[k] })))
    .filter(({ y }) => plot.y.kind !== "log" || y > 0)
    .sort((a, b) => a.x - b.x);
  return [points.map(({ x }) => x), ...traces.map((trace) => points.map((p) => (p.trace === trace ? p.y : null)))];
}

/**
 * The lines through zero, and the bundles.
 * @param {uPlot} u
 * @param {Bundle[]} bundles
 */
function drawUnder(u, bundles) {
  const { ctx, bbox, scales } = u;
  const { min: left = 0, max: right = 0 } = scales.x;
  const { min: bottom = 0, max: top = 0 } = scales.y;
  const zeros =
    bottom > 0
      ? []
      : [
          { x: [left, right], y: [0, 0] },
          { x: [0, 0], y: [bottom, top] },
        ];
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([]);
  for (const bundle of [{ colour: "grey", opacity: 0.8, lines: zeros }, ...bundles]) {
    ctx.strokeStyle = colour(bundle.colour);
    ctx.globalAlpha = bundle.opacity;
    for (const { x, y } of bundle.lines) {
      ctx.beginPath();
      x.forEach((_, k) => ctx.lineTo(u.valToPos(x[k], "x", true), u.valToPos(y[k], "y", true)));
      ctx.stroke();
    }
  }
  ctx.restore();
}

/** @param {{name: string, colour: string, mark?: string}} item */
function key({ name, colour: tint, mark = "line" }) {
  const swatch = element("span", { className: `swatch ${mark}` });
  swatch.style.color = colour(tint);
  return element("span", {}, swatch, name);
}

/** @param {string} name */
function colour(name) {
  return style.getPropertyValue(`--${name}`);
}
