// Draws the traces, and finds the reading under the pointer. uPlot's own series would need one x for them all.

/** @import uPlot from "../../webjars/uplot/dist/uPlot.esm.js" */
/** @import {Plot, Trace} from "./types.js" */
import { groupBy } from "../ui/numbers.js";
import { colour, font } from "./axes.js";

/** @typedef {{trace: Trace, k: number}} Reading */

/**
 * Where a trace's points lie, in CSS pixels from the corner of the plotting area.
 * @param {uPlot} u
 * @param {Pick<Trace, "x" | "y" | "scale" | "right">} trace
 */
export function placed(u, { x, y, scale = 1, right }) {
  const [across, up] = [toPixels(u, "x"), toPixels(u, right ? "right" : "y")];
  return { left: (/** @type {number} */ k) => across(x[k]), top: (/** @type {number} */ k) => up(y[k] * scale) };
}

/**
 * As uPlot's valToPos, which is too slow for the points of a whole lot. A logarithmic scale has no place for zero.
 * @param {uPlot} u
 * @param {string} name
 * @returns {(value: number) => number}
 */
function toPixels(u, name) {
  const { min = 0, max = 1, distr } = u.scales[name];
  const along = distr === 3 ? Math.log : Number;
  const [start, origin] = [u.valToPos(min, name), along(min)];
  const slope = (u.valToPos(max, name) - start) / (along(max) - origin);
  return (value) => start + slope * (along(value) - origin);
}

/**
 * @param {uPlot} u
 * @param {Plot} plot
 */
export function drawMarks(u, { traces, rules = [] }) {
  const { ctx, bbox } = u;
  const [width, height] = [bbox.width / devicePixelRatio, bbox.height / devicePixelRatio];
  const zero = placed(u, { x: [0], y: [0] });
  ctx.save();
  ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, bbox.left, bbox.top);
  ctx.save();
  ctx.beginPath();
  ctx.rect(0, 0, width, height);
  ctx.clip();
  ctx.fillStyle = colour("grey");
  ctx.fillRect(0, Math.round(zero.top(0)), width, 1);
  const bundlesFirst = traces.toSorted((a, b) => Number(!a.bundle) - Number(!b.bundle));
  for (const [bundle, members] of groupBy(bundlesFirst, (trace) => trace.bundle)) {
    const opacity = bundle ? Math.min(0.8, Math.max(0.04, 2.2 / Math.sqrt(members.length))) : 1;
    members.forEach((trace) => drawTrace(u, trace, opacity));
  }
  ctx.restore();
  Object.assign(ctx, { font: font(), textAlign: "center", textBaseline: "bottom" });
  for (const rule of rules) {
    const left = Math.round(u.valToPos(rule.x, "x"));
    if (left >= 0 && left <= width) {
      ctx.fillStyle = colour(rule.colour);
      ctx.fillRect(left - 1, 0, 2, height);
      ctx.fillRect(left - 4, 0, 8, 12);
      ctx.fillText(rule.name, left, -2);
    }
  }
  ctx.restore();
}

/**
 * @param {uPlot} u
 * @param {Trace} trace
 * @param {number} opacity
 */
function drawTrace(u, trace, opacity) {
  const { ctx } = u;
  const { left, top } = placed(u, trace);
  const { mark, x, bundle, width = 0 } = trace;
  const wide = u.valToPos(x[0] + width, "x") - left(0);
  ctx.strokeStyle = ctx.fillStyle = colour(trace.colour);
  ctx.globalAlpha = opacity;
  ctx.lineWidth = bundle ? 1 : mark === "line" ? 2 : 1.5;
  ctx.lineJoin = "round";
  ctx.setLineDash(mark === "dashes" ? [6, 4] : []);
  ctx.beginPath();
  if (mark === "dots") {
    x.forEach((_, k) => {
      ctx.beginPath();
      ctx.arc(left(k), top(k), x.length > 300 ? 1.5 : 2.4, 0, 2 * Math.PI);
      ctx.fill();
    });
  } else if (mark === "bars") {
    const floor = u.valToPos(0, "y");
    x.forEach((_, k) => ctx.fillRect(left(k) - 0.44 * wide, top(k), 0.88 * wide, floor - top(k)));
  } else if (mark === "box") {
    drawBox(ctx, left(0), Math.min(wide, 64), [0, 1, 2, 3, 4].map(top));
  } else {
    x.forEach((_, k) => ctx.lineTo(left(k), top(k)));
    ctx.stroke();
  }
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {number} centre
 * @param {number} width
 * @param {number[]} heights
 */
function drawBox(ctx, centre, width, [low, lower, median, upper, high]) {
  const left = centre - width / 2;
  ctx.rect(left, upper, width, lower - upper);
  for (const [from, to] of [
    [low, lower],
    [upper, high],
  ]) {
    ctx.moveTo(centre, from);
    ctx.lineTo(centre, to);
  }
  ctx.stroke();
  ctx.fillRect(left, median - 1.25, width, 2.5);
  ctx.globalAlpha = 0.1;
  ctx.fillRect(left, upper, width, lower - upper);
}

/**
 * The reading nearest to a place. A measured point wins over the fitted line that runs through it.
 * @param {uPlot} u
 * @param {Trace[]} traces
 * @param {number} x
 * @param {number} y
 * @returns {Reading | undefined}
 */
export function nearest(u, traces, x, y) {
  let [best, found] = [60 ** 2, /** @type {Reading | undefined} */ (undefined)];
  for (const trace of traces) {
    const { left, top } = placed(u, trace);
    const handicap = trace.mark === "dots" ? 0 : 14 ** 2;
    for (let k = 0; k < trace.x.length; k++) {
      const above = trace.mark === "bars" ? Math.max(0, top(k) - y) : top(k) - y;
      const distance = (left(k) - x) ** 2 + above ** 2 + handicap;
      if (distance < best) {
        [best, found] = [distance, { trace, k }];
      }
    }
  }
  return found;
}
